import assert from "node:assert/strict";
import { test } from "node:test";
import { evenedOut, isBunched } from "../../../explorer/player/js/canvas/even_layout.js";
import {
  SPACING,
  boxAround,
  distance,
  frameOf,
  pointsOf,
} from "../../../explorer/player/js/canvas/geometry.js";
import { hang } from "../../../explorer/player/js/canvas/tree_layout.js";
import { range, seeded, sketch } from "../support/graphs.js";

function nearest(points, place, number) {
  const others = range(points.length).filter((other) => other !== place);
  const gap = (other) => distance(points[place], points[other]);
  return others.sort((a, b) => gap(a) - gap(b)).slice(0, number);
}

function leastGap(points) {
  return Math.min(...points.map((point, place) => distance(point, points[nearest(points, place, 1)[0]])));
}

test("two far clusters fill the screen evenly, and near points stay near", () => {
  const below = seeded(5);
  const given = range(160).map((place) => ({ x: 9000 * (place % 2) + below(600), y: below(600) }));
  const copy = structuredClone(given);
  const points = evenedOut(given, 1.6);
  const { left, top, right, bottom } = boxAround(points);
  assert.deepEqual(given, copy);
  assert.ok(Math.abs((right - left) / (bottom - top) - 1.6) < 0.2);
  assert.ok(leastGap(points) > (right - left) / 35);
  const stay = range(160).filter((place) => nearest(points, place, 8).includes(nearest(given, place, 1)[0]));
  assert.ok(stay.length > 0.9 * 160, `${stay.length}`);
});

test("points on one line or on one spot are parted too", () => {
  for (const given of [range(30).map((x) => ({ x, y: 0 })), range(30).map(() => ({ x: 1, y: 1 }))]) {
    assert.ok(leastGap(evenedOut(given, 1.6)) > 20);
  }
});

test("a tree hangs from its root, and every other vertex has a place of its own below that", () => {
  const graph = sketch("r-a a-b a-c r-d b-e e-f f-c g-h");
  const points = hang(graph, [0, 1, 2, 3], 1.6);
  const [r, a, b, c, d] = points;
  assert.ok(a.y === d.y && b.y === c.y && a.y < b.y && a.x === (b.x + c.x) / 2);
  assert.ok(points.slice(1).every(({ y }) => y > r.y));
  assert.ok(leastGap(points) > 80);
});

test("clusters far apart are bunched until they are evened out, and a grid is not", () => {
  const grid = range(100).map((n) => ({ x: (n % 10) * SPACING, y: Math.floor(n / 10) * SPACING }));
  const clusters = grid.map(({ x, y }, n) => ({ x: x + Math.floor(n / 50) * 200 * SPACING, y }));
  assert.deepEqual([grid, clusters, evenedOut(clusters, 1.6)].map(isBunched), [false, true, false]);
});

test("only on a map, the sites of one city move apart, and no other site moves", () => {
  const vertices = [0, 0.01, 0.02, 10, 20].map((x) => ({ x, y: x / 2 }));
  const [plain, onMap] = [false, true].map((geographic) =>
    pointsOf({ vertices, geographic }, frameOf({ vertices })),
  );
  assert.ok(leastGap(plain) < plain[4].x / 1000 && leastGap(onMap) > plain[4].x / 20);
  assert.deepEqual(onMap.slice(3), plain.slice(3));
});
