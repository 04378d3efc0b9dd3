/** The browser's end of the exchange. tests/explorer/session/test_sync.py has the server's. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { range } from "../support/graphs.js";
import { Tab, projectText } from "../support/tab.js";

test("an edit goes out with the fields that the server reads", () => {
  const tab = new Tab();
  assert.deepEqual([tab.name, tab.sent], ["Sample", []]);
  tab.rename("One");
  const [{ id, ...message }] = tab.sent;
  const project = JSON.parse(projectText("One"));
  assert.deepEqual(message, {
    session: "first",
    seen: 1,
    graph: "first-1",
    editing: false,
    project,
    attempt: 1,
  });
  assert.equal(typeof id, "string");
});

test("leaving Edit is announced once, and only if the server was told of Edit", () => {
  const tab = new Tab();
  tab.store.enter("edit");
  tab.store.enter("run");
  tab.store.enter("edit");
  tab.rename("One");
  tab.store.enter("run");
  tab.reply();
  tab.reply();
  tab.store.enter("break");
  assert.deepEqual(
    tab.sent.map(({ editing, project }) => [editing, Boolean(project)]),
    [
      [true, true],
      [false, false],
    ],
  );
});

test("edits made while a message is under way share the next, and no older run counts as current", () => {
  const tab = new Tab();
  const isCurrent = (ack) => tab.store.connection.isCurrent(["first", ack, 1]);
  assert.ok(isCurrent(""));
  for (const edit of range(100)) {
    tab.rename(`Edit ${edit}`);
    assert.ok(!isCurrent(""));
  }
  assert.ok(!isCurrent(tab.sent[0].id));
  tab.reply();
  assert.deepEqual(tab.namesSent, ["Edit 0", "Edit 99"]);
  assert.deepEqual(
    tab.sent.map(({ id }) => isCurrent(id)),
    [false, true],
  );
});

test("a message is repeated until it is acknowledged, and the third try counts as out of reach", () => {
  const tab = new Tab();
  tab.rename("One");
  tab.reply({ ack: "" });
  tab.wait();
  assert.ok(!tab.store.connection.unreachable);
  tab.wait();
  assert.ok(tab.store.connection.unreachable);
  tab.reply();
  tab.wait();
  assert.deepEqual(
    tab.sent.map(({ id, attempt }) => [id, attempt]),
    [1, 2].map((attempt) => [tab.sent[0].id, attempt]),
  );
  assert.ok(!tab.store.connection.unreachable);
});

test("a server that stays silent is asked for its page, on every other try", () => {
  const tab = new Tab();
  const woken = [];
  tab.store.connection.wake = () => woken.push(tab.sent.length);
  tab.rename("One");
  range(5).forEach(() => tab.wait());
  assert.deepEqual(woken, [2, 3]);
});

test("where an edit crosses a choice in the sidebar, both stand", () => {
  const tab = new Tab();
  tab.rename("Mine");
  tab.changes(projectText("Sample", { algorithm: "exact" }), { ack: "" });
  assert.deepEqual([tab.name, tab.store.project.algorithm], ["Mine", "exact"]);
});

test("a reply that comes again does not overwrite a later edit", () => {
  const tab = new Tab();
  tab.opens("Other");
  tab.rename("Mine");
  tab.reply({ project: projectText("Other") });
  assert.equal(tab.name, "Mine");
});

test("the server's edit is named in Undo, unless the user has drawn on: then it is dropped, with a message", () => {
  const tab = new Tab();
  const reports = [];
  tab.store.report = (text) => reports.push(text);
  tab.store.request({ kind: "layout", value: "circle" });
  assert.deepEqual([tab.sent[0].request, tab.sent[0].value, tab.sent[0].project], ["layout", "circle", null]);
  tab.changes(projectText("Laid out"));
  assert.deepEqual([tab.name, tab.store.history.next("undo"), reports], ["Laid out", "layout", []]);
  tab.store.request({ kind: "layout", value: "grid" });
  tab.rename("Mine");
  tab.changes(projectText("Laid out again"));
  assert.deepEqual([tab.name, tab.namesSent.at(-1)], ["Mine", "Mine"]);
  assert.match(reports.join(), /changed in the meantime/);
});

test("a refused edit gives a message, and the last good drawing returns", () => {
  const tab = new Tab();
  tab.rename("Bad");
  tab.changes(projectText("Sample"), { error: "Too large." });
  assert.deepEqual([tab.name, tab.warnings.get("edit")], ["Sample", "Too large."]);
});

test("a restarted server gets the drawing and the open request, and its sample is ignored", () => {
  const tab = new Tab();
  tab.rename("Mine");
  tab.reply();
  tab.store.request({ kind: "suggest" });
  tab.connect("second");
  const { session, request } = tab.sent.at(-1);
  assert.deepEqual([tab.name, tab.namesSent.at(-1), session, request], ["Mine", "Mine", "second", "suggest"]);
});

test("a link opens at its step and leaves the address, and a bad one changes nothing", () => {
  const tab = new Tab({ hash: "#ftgs=1&work=good" });
  assert.deepEqual([tab.sent[0].request, tab.sent[0].value], ["link", "ftgs=1&work=good"]);
  tab.opens("Linked", { step: 2 });
  assert.deepEqual([tab.name, tab.store.step, tab.location.hash], ["Linked", 2, ""]);
  assert.equal(tab.store.history.next("undo"), undefined);
  tab.location.hash = "#ftgs=1&work=bad";
  tab.listeners.hashchange();
  tab.reply({ error: "It is cut short." });
  assert.deepEqual(
    [tab.name, tab.warnings.get("link")],
    ["Linked", "The link was not opened. It is cut short."],
  );
});

test("Directed, switched on in the sidebar, stands beside an edit that crosses it", () => {
  const tab = new Tab();
  const project = JSON.parse(projectText("Sample"));
  project.instance.directed = true;
  tab.rename("Mine");
  tab.changes(JSON.stringify(project), { ack: "" });
  assert.deepEqual([tab.name, tab.store.project.drawing.directed], ["Mine", true]);
});
