import assert from "node:assert/strict";
import { test } from "node:test";
import { viewFor } from "../../../explorer/player/js/canvas/framing.js";
import { range, seeded } from "../support/graphs.js";

const SCREEN = { width: 900, height: 560, covers: [{ left: 10, top: 6, right: 172, bottom: 114 }] };
const GRID = range(1200).map((place) => ({ x: 92 * (place % 40), y: 92 * Math.floor(place / 40) }));

function scene(subject, more) {
  return { subject, named: subject, nameWidth: 80, groups: [], set: [], all: GRID, ...more };
}

function at(centre, scale, more) {
  return { centre, scale, readable: true, ...more };
}

function isSeen(point, { centre, scale }) {
  const [x, y] = [450 + (point.x - centre.x) * scale, 280 + (point.y - centre.y) * scale];
  return x > 40 && x < 860 && y > 20 && y < 540 && (x > 180 || y > 122);
}

test("the camera stays while the subject is in view and can be read", () => {
  assert.equal(viewFor(scene([GRID[410], GRID[411]]), at(GRID[412], 0.8), SCREEN), null);
});

test("it pans without zooming to a subject that is off screen, or under a control", () => {
  assert.equal(viewFor(scene([GRID[430], GRID[431]]), at(GRID[412], 0.8), SCREEN).scale, 0.8);
  assert.equal(viewFor(scene([GRID[287]]), at(GRID[412], 0.8), SCREEN).scale, 0.8);
  assert.equal(viewFor(scene([GRID[287]]), at(GRID[412], 0.8), { ...SCREEN, covers: [] }), null);
});

test("it zooms in from afar, and where a name has no room", () => {
  const near = scene([GRID[410], GRID[411]]);
  assert.ok(viewFor(near, at(GRID[620], 0.2, { readable: false }), SCREEN).scale > 0.5);
  assert.ok(viewFor(near, at(GRID[410], 0.7, { cramped: true }), SCREEN).scale > 1);
});

test("it keeps the surroundings of a lonely subject in view, unless the viewer has zoomed in", () => {
  const island = [0, 30].map((x) => ({ x: -1000 + x, y: 900 }));
  const lonely = scene(island, { all: [...GRID, ...island] });
  const view = viewFor(lonely, at(island[0], 2), SCREEN);
  assert.ok(GRID.filter((point) => isSeen(point, view)).length >= 7);
  assert.equal(viewFor(lonely, at(island[0], 2, { chosen: true }), SCREEN), null);
});

test("it shows the step's set whole, unless the subject could then not be read", () => {
  const seen = (set) =>
    set.every((one) => isSeen(one, viewFor(scene([GRID[410]], { set }), at(GRID[0], 2), SCREEN)));
  assert.ok(seen(GRID.slice(410, 422)));
  assert.ok(!seen(GRID.slice(410, 1000)));
});

test("wherever it goes, the subject and a member of each group are seen, and it has no reason to move again", () => {
  const below = seeded(3);
  const some = (most) => range(1 + below(most)).map(() => GRID[below(GRID.length)]);
  for (let trial = 0; trial < 300; trial++) {
    const step = scene(some(4), { groups: range(below(3)).map(() => some(3)), set: some(2) });
    const present = at(GRID[below(GRID.length)], 0.1 + below(30) / 10);
    const view = { ...present, ...viewFor(step, present, SCREEN) };
    for (const choice of [...step.subject.map((point) => [point]), ...step.groups])
      assert.ok(
        choice.some((point) => isSeen(point, view)),
        `${trial}`,
      );
    assert.equal(viewFor(step, view, SCREEN), null, `${trial}`);
  }
});
