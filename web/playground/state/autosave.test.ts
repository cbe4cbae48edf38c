import { expect, test, vi } from "vitest";
import { singleFileProject } from "../../project/project.ts";
import { Autosave } from "./autosave.ts";
import { lineageOf } from "./draft-store.ts";
import { Workspace } from "./workspace.ts";

const work = (text) => ({ title: "Test", project: singleFileProject(text) });
const textsOf = (drafts) => [...drafts].map(({ project }) => project.files["main.mojo"]).sort();
const settled = () => new Promise((resolve) => setTimeout(resolve));

function memoryStore() {
  const drafts = new Map();
  return {
    drafts,
    isFull: false,
    list: async () => [...drafts.values()],
    recordsOf: async (lineage) =>
      [...drafts.values()].filter(({ id }) => lineageOf(id) === lineage).sort((a, b) => b.savedAt - a.savedAt),
    async put(draft) {
      if (this.isFull) throw new Error("full");
      drafts.set(draft.id, draft);
    },
    async remove({ id, savedAt }) {
      if (drafts.get(id)?.savedAt === savedAt) drafts.delete(id);
    },
  };
}

function openTab(store, draft) {
  const workspace = new Workspace(draft ?? work("example"));
  const onFailure = vi.fn();
  const onCopied = vi.fn();
  const autosave = new Autosave(workspace, store, { onWrite() {}, onStored() {}, onCopied, onFailure }, draft);
  return { autosave, workspace, onCopied, onFailure, type: (text) => workspace.change(singleFileProject(text)) };
}

test("only work that was changed is stored, in its newest state", async () => {
  const store = memoryStore();
  const tab = openTab(store);
  tab.autosave.open(work("another example"));
  for (const text of ["a", "ab", "abc"]) tab.type(text);
  await settled();
  expect(textsOf(store.drafts.values())).toEqual(["abc"]);
  expect(tab.autosave.state.value).toBe("saved");
});

test("opening other work during a write loses neither", async () => {
  const store = memoryStore();
  const tab = openTab(store);
  tab.type("a");
  tab.type("ab");
  tab.autosave.open(work("link"));
  tab.type("link, changed");
  await settled();
  expect(textsOf(store.drafts.values())).toEqual(["ab", "link, changed"]);
});

test("opening other work leaves a saved draft as it is", async () => {
  const store = memoryStore();
  const tab = openTab(store);
  tab.type("mine");
  await settled();
  tab.autosave.open(work("example"));
  await settled();
  expect(textsOf(store.drafts.values())).toEqual(["mine"]);
});

test("carrying on with a draft leaves one draft", async () => {
  const store = memoryStore();
  openTab(store).type("monday");
  await settled();
  openTab(store, (await store.list())[0]).type("tuesday");
  await settled();
  expect(textsOf(store.drafts.values())).toEqual(["tuesday"]);
});

test.each([
  ["first", "second"],
  ["second", "first"],
])("two tabs that change one draft unaware keep both changes, under two names: %s, then %s", async (...order) => {
  const store = memoryStore();
  const first = openTab(store);
  first.type("common");
  await settled();
  const tabs = { first, second: openTab(store, (await store.list())[0]) };
  for (const name of order) {
    tabs[name].type(name);
    await settled();
  }
  for (const name of order) await tabs[name].autosave.catchUp();
  await settled();
  expect(textsOf(store.drafts.values())).toEqual(["first", "second"]);
  expect([...store.drafts.values()].map(({ title }) => title).sort()).toEqual(["Test", "Test (copy)"]);
  expect([...first.onCopied.mock.calls, ...tabs.second.onCopied.mock.calls]).toEqual([["Test (copy)"]]);
});

test("two tabs that take turns share one draft", async () => {
  const store = memoryStore();
  const first = openTab(store);
  first.type("common");
  await settled();
  const second = openTab(store, (await store.list())[0]);
  for (const [turn, writer] of [first, second, second, first].entries()) {
    writer.type(`turn ${turn}`);
    await settled();
    for (const tab of [first, second]) await tab.autosave.catchUp();
    const shown = [first, second].map(({ workspace }) => workspace.work.value);
    expect(textsOf([...shown, ...store.drafts.values()])).toEqual(Array(3).fill(`turn ${turn}`));
  }
});

test("work that the store refuses is reported, stays listed, and is saved once there is room", async () => {
  const store = memoryStore();
  const tab = openTab(store);
  store.isFull = true;
  tab.type("precious");
  await settled();
  expect(tab.onFailure).toHaveBeenCalledOnce();
  expect(tab.autosave.state.value).toBe("failed");

  tab.autosave.open(work("example"));
  const [stranded] = await tab.autosave.list();
  expect(textsOf([stranded])).toEqual(["precious"]);

  store.isFull = false;
  tab.autosave.open(stranded);
  tab.type("precious, still");
  await settled();
  expect(textsOf(await tab.autosave.list())).toEqual(["precious, still"]);
  expect(tab.autosave.hasUnsavedWork.value).toBe(false);
});
