import assert from "node:assert/strict";
import { test } from "node:test";
import { range } from "../support/graphs.js";
import { Tab, projectText } from "../support/tab.js";

function warnsOnLeaving(tab) {
  const event = new Event("beforeunload", { cancelable: true });
  tab.listeners.beforeunload(event);
  return event.defaultPrevented;
}

/** A tab with one acknowledged edit. */
function drawn(options) {
  const tab = new Tab(options);
  tab.rename("Mine");
  tab.reply();
  return tab;
}

test("a visit that changes nothing stores nothing", () => {
  const tab = new Tab();
  tab.listeners.pagehide();
  assert.deepEqual(Object.keys(tab.local), []);
});

test("a reload returns to the drawing, its step and its mode", () => {
  const before = drawn();
  Object.assign(before.store, { step: 5, mode: "break" });
  before.listeners.pagehide();
  const tab = new Tab({ local: before.local, session: before.session });
  tab.restores();
  assert.deepEqual(
    [tab.name, tab.store.step, tab.store.mode, tab.namesSaved],
    ["Mine", 5, "break", ["Mine"]],
  );
});

test("two tabs that go on from one drawing each keep their own", () => {
  const first = drawn();
  const second = new Tab({ local: first.local });
  second.restores();
  second.rename("Theirs");
  first.focus();
  const { key } = first.store.history.present.openGraph;
  first.listeners.storage({ key, newValue: first.local[key] });
  assert.deepEqual(first.namesSaved, ["Mine", "Theirs"]);
  const reloaded = [first, second].map(({ local, session }) => {
    const tab = new Tab({ local, session });
    tab.restores();
    return tab.name;
  });
  assert.deepEqual(reloaded, ["Mine", "Theirs"]);
});

test("full storage gives a message, and a warning on leaving, until there is room again", () => {
  const tab = new Tab();
  tab.local.setFull(true);
  tab.rename("One");
  assert.match(tab.warnings.get("storage"), /storage is full/);
  assert.deepEqual([tab.namesSent, warnsOnLeaving(tab)], [["One"], true]);
  tab.local.setFull(false);
  tab.rename("Two");
  assert.deepEqual([tab.warnings.size, tab.namesSaved, warnsOnLeaving(tab)], [0, ["Two"], false]);
});

test("graphs that nobody drew on make room, and drawings never do", () => {
  const tab = drawn();
  for (const number of range(20)) tab.opens(`Sample ${number}`);
  assert.deepEqual([tab.namesSaved.length, tab.namesSaved[0]], [10, "Mine"]);
});

test("a record that the server refuses gives a message and is left as it is", () => {
  const { local } = new Tab();
  const text = '{"ftgs_saved":2,"time":1}';
  local.setItem("ftgs.saved.newer", text);
  const tab = new Tab({ local });
  assert.equal(tab.sent[0].value, text);
  tab.reply({ error: "It is from a newer release.", project: projectText("Sample"), name: "Sample" });
  assert.match(tab.warnings.get("saved"), /newer release/);
  tab.rename("Mine");
  assert.equal(local.getItem("ftgs.saved.newer"), text);
});

test("a file on the command line opens once for each start, over the saved drawing", () => {
  const launch = { start: "one", file: "content" };
  const tab = new Tab({ local: drawn().local, launch });
  tab.restores();
  assert.deepEqual(
    tab.sent.map(({ request }) => request),
    ["saved", "file"],
  );
  tab.opens("File");
  tab.rename("File, edited");
  assert.deepEqual(tab.namesSaved, ["File, edited", "Mine"]);

  const opensFile = (options) => {
    const later = new Tab({ local: tab.local, ...options });
    return later.store.connection.waiting.some(({ kind }) => kind === "file");
  };
  assert.ok(!opensFile({ launch }));
  assert.ok(opensFile({ launch: { ...launch, start: "two" } }));
  assert.ok(!opensFile({ session: tab.session, launch: { ...launch, start: "two" } }));
  assert.ok(opensFile({ session: tab.session, launch: { start: "two", file: "changed" } }));
});

test("work that was refused is still asked about under another graph, and stored once there is room", () => {
  const tab = new Tab();
  tab.local.setFull(true);
  tab.rename("Mine");
  tab.reply();
  tab.opens("Network");
  assert.match(tab.warnings.get("storage"), /“Mine” will not survive/);
  assert.ok(warnsOnLeaving(tab));
  tab.local.setFull(false);
  assert.ok(!warnsOnLeaving(tab));
  assert.deepEqual(tab.namesSaved, ["Mine"]);
});

test("what one brought never makes room, and bringing it twice makes one record", () => {
  const tab = new Tab();
  for (const name of ["A file", "A link", "A file"]) tab.opens(name, { brought: true });
  for (const number of range(20)) tab.opens(`Sample ${number}`);
  assert.deepEqual(tab.namesSaved.slice(0, 3), ["A file", "A link", tab.namesSaved.at(-9)]);
});
