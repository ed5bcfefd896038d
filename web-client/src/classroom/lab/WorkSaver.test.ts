import { signal } from "@preact/signals";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ApiError } from "../../api/client";
import type { Schemas } from "../../api/types";
import { loadWork, saveWork } from "../requests";
import { UnsavedCopies } from "./UnsavedCopies";
import { WorkSaver } from "./WorkSaver";

vi.mock("../requests");

const filesOf = (text: string) => ({ "main.c": text });
const refusal = (status: number, code: string) => new ApiError(code, { status, code } as Schemas["Problem"]);
const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/** What the service has. The text serves as its own tag. */
let saved: string;

async function serviceSaves(_labId: string, files: Schemas["Sources"], tag: string): Promise<string> {
  const text = files["main.c"] as string;
  if (tag !== saved && text !== saved) throw refusal(412, "precondition-failed");
  saved = text;
  return saved;
}

function openTab() {
  const project = signal({ name: "Lab", board: "", files: filesOf(saved) });
  const saver = new WorkSaver(project, "lab", saved, new UnsavedCopies("lab", "student", filesOf(saved)));
  return {
    saver,
    text: () => project.value.files["main.c"],
    offered: () => saver.copies.leftOver.value.map(({ files }) => files["main.c"]),
    async type(text: string) {
      project.value = { ...project.value, files: filesOf(text) };
      await pass(1000);
    },
  };
}

beforeEach(() => {
  vi.useFakeTimers();
  saved = "starter";
  vi.mocked(loadWork).mockImplementation(async () => ({ files: filesOf(saved), tag: saved }));
  vi.mocked(saveWork).mockReset().mockImplementation(serviceSaves);
  const items: Record<string, string> = Object.create({
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => Reflect.set(items, key, value),
    removeItem: (key: string) => delete items[key],
  });
  vi.stubGlobal("localStorage", items);
});
afterEach(() => vi.useRealTimers());

async function conflicting() {
  const [first, second] = [openTab(), openTab()];
  await first.type("first");
  await second.type("second");
  const conflict = second.saver.conflict.value;
  if (!conflict) throw new Error("The second tab has noticed nothing.");
  return { first, second, conflict };
}

test("a tab that is behind overwrites nothing, and its text outlasts it and the other's saves", async () => {
  const { first, second } = await conflicting();
  await second.type("second, and more");
  second.saver.close();
  await first.type("first, and more");

  expect(saved).toBe("first, and more");
  expect(openTab().offered()).toEqual(["second, and more"]);
});

test("the student keeps their own version", async () => {
  const { second, conflict } = await conflicting();
  second.saver.overrule(conflict);
  await pass(1000);
  expect([saved, second.saver.unsaved.value]).toEqual(["second", false]);
});

test("the student takes the other version, and goes on from it", async () => {
  const { second, conflict } = await conflicting();
  second.saver.take(conflict);
  expect([second.text(), openTab().offered()]).toEqual(["first", []]);
  await second.type("third");
  expect(saved).toBe("third");
});

test("a tab catches up only while it has no changes of its own", async () => {
  const { first, second } = await conflicting();
  saved = "third";
  await Promise.all([first.saver.catchUp(), second.saver.catchUp()]);
  expect([first.text(), second.text()]).toEqual(["third", "second"]);
});

test("a tab that is behind submits nothing", async () => {
  const tab = openTab();
  saved = "newer";
  const submit = vi.fn();
  await expect(tab.saver.submitting(submit)).rejects.toThrow("choose which version");
  expect(submit).not.toHaveBeenCalled();
});

test("a slow submission does not undo what is typed meanwhile", async () => {
  const tab = openTab();
  const submitted = tab.saver.submitting(async (files) => {
    await tab.type("typed meanwhile");
    saved = files["main.c"] as string;
  });
  await submitted;
  await pass(1000);
  expect(saved).toBe("typed meanwhile");
});

test("a save whose answer was lost is no conflict", async () => {
  const tab = openTab();
  vi.mocked(saveWork).mockImplementationOnce(async (labId, files, tag) => {
    await serviceSaves(labId, files, tag);
    throw new ApiError("No answer");
  });
  await tab.type("one");
  await tab.type("two");
  expect([saved, tab.saver.conflict.value]).toEqual(["two", undefined]);
});

test.each([refusal(503, "unavailable"), refusal(507, "storage-full"), new ApiError("No answer")])(
  "after $message the work is saved unasked",
  async (error) => {
    const tab = openTab();
    vi.mocked(saveWork).mockRejectedValue(error);
    await tab.type("typed");
    await pass(60_000);
    expect([tab.saver.failure.value, tab.text()]).toEqual([error.message, "typed"]);

    vi.mocked(saveWork).mockImplementation(serviceSaves);
    await pass(6000);
    expect([saved, tab.saver.failure.value, openTab().offered()]).toEqual(["typed", "", []]);
  },
);

test("what an earlier visit left stays on offer through later edits", async () => {
  vi.mocked(saveWork).mockRejectedValueOnce(refusal(413, "too-large"));
  await openTab().type("left over");
  await openTab().type("later");
  expect(openTab().offered()).toEqual(["left over"]);
});
