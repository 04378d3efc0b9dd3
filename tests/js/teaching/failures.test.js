import assert from "node:assert/strict";
import { test } from "node:test";
import { bareTree } from "../../../explorer/player/js/model/solutions.js";
import { FailureAnalysis } from "../../../explorer/player/js/teaching/failures.js";
import { pathsToRoot } from "../support/brute_force.js";
import { VARIANTS, randomCase, range, sketch } from "../support/graphs.js";

for (const directed of [false, true]) {
  test(`every single failure cuts off the groups whose paths all use it, directed: ${directed}`, () => {
    for (const seed of range(240)) {
      const { graph, edges } = randomCase(seed, { ...VARIANTS[seed % VARIANTS.length], directed });
      const analysis = new FailureAnalysis(graph, edges);
      const before = graph.groups.map(({ members }) => pathsToRoot(graph, edges, members));
      const failures = [
        ...range(graph.edges.length).map((index) => ({ kind: "edge", index })),
        ...range(graph.vertices.length)
          .slice(1)
          .map((index) => ({ kind: "vertex", index })),
      ];
      for (const { kind, index } of failures) {
        const survives = (path) => !(kind === "edge" ? path.edges : path.vertices).includes(index);
        const left = before.map((paths) => paths.filter(survives));
        const cutOff = range(left.length).filter((group) => before[group].length && !left[group].length);
        const outcome = analysis.after([{ kind, index }]);
        const where = `seed ${seed}, ${kind} ${index}`;
        assert.deepEqual(outcome.cutOff, cutOff, where);
        assert.deepEqual(analysis.fatal[kind].get(index) ?? [], cutOff, where);
        outcome.routes.forEach((route, group) => {
          const isRoute = (path) => JSON.stringify(path) === JSON.stringify(route);
          assert.ok(route ? left[group].some(isRoute) : !left[group].length, where);
        });
      }
    }
  });
}

test("without a T, the bare tree is a tree inside the answer that connects what the answer does", () => {
  for (const seed of range(200)) {
    const { graph, edges } = randomCase(seed, { directed: seed % 2 === 0 });
    const tree = bareTree(graph, { steps: [], result: { edges } }).edges;
    const connected = (some) =>
      graph.groups.map(({ members }) => pathsToRoot(graph, some, members).length > 0);
    assert.deepEqual(connected(tree), connected(edges));
    assert.ok(tree.every((edge) => edges.includes(edge)));
    assert.equal(new Set([graph.root, ...tree.flatMap((edge) => graph.endsOf(edge))]).size, tree.length + 1);
  }
});

test("the bare tree is the run's last T, if that connects every group", () => {
  const graph = sketch("r-a a-b b-r", { A: "b" });
  const treeAfter = (...steps) => bareTree(graph, { steps, result: { edges: [0, 1, 2] } });
  const step = (value, ...edges) => ({ changes: edges.map((edge) => ["edge", edge, "tree", value]) });
  assert.deepEqual(treeAfter(step(true, 0, 1), step(null, 0, 1)), { edges: [0, 1], isT: true });
  assert.deepEqual(treeAfter(step(true, 0)), { edges: [2], isT: false });
});

test("a variant is advised only if it would take the fatal vertex away", () => {
  const said = (edges, members, variant, chosen, vertex) => {
    const graph = sketch(edges, { A: members }, variant);
    const analysis = new FailureAnalysis(graph, chosen);
    const failed = [{ kind: "vertex", index: graph.index.get(vertex) }];
    return `${analysis.describe(failed, analysis.after(failed).cutOff)} ${analysis.summary()}`;
  };
  const bowTie = "r-u r-u u-a u-b a-b";
  const start = said("r-a r-a r-b", "a b", { endpoints: "single" }, [0, 1], "a");
  assert.match(start, /Both its paths start at a.*ask for VC with distinct endpoints\.$/);
  assert.doesNotMatch(start, /asks for more/);
  assert.doesNotMatch(said("r-a r-a", "a", { endpoints: "single" }, [0, 1], "a"), /VC/);
  assert.doesNotMatch(said(bowTie, "a b", {}, [0, 1, 2, 3], "u"), /VC/);
  assert.match(said(`${bowTie} a-r`, "a b", {}, [0, 1, 2, 3], "u"), /\(VC\) asks for more.*ask for VC\.$/);
});
