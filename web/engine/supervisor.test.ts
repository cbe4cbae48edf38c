import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ABANDON_GRACE_MS, ANSWER_DEADLINE_MS, downloadFailure, supervise } from "./supervisor.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** The service of each worker is its number, counting from 1. */
function setUp() {
  const workers = [];
  const supervisor = supervise(() => {
    const worker = { terminated: false };
    const died = new Promise((resolve) => (worker.die = resolve));
    return { service: workers.push(worker), died, terminate: () => (worker.terminated = true) };
  });
  return { workers, supervisor };
}

const never = () => new Promise(() => {});
const onlySecondWorker = (worker) => (worker === 2 ? Promise.resolve(worker) : never());

test("one worker answers request after request", async () => {
  const { supervisor } = setUp();
  expect([await supervisor.ask(async (worker) => worker), await supervisor.work(async (worker) => worker)]).toEqual([
    1, 1,
  ]);
});

test("a request that throws fails alone, and the others go to a new worker", async () => {
  const { supervisor, workers } = setUp();
  const bystander = supervisor.ask(onlySecondWorker);
  await expect(supervisor.ask(() => Promise.reject(new RangeError("boom")))).rejects.toMatchObject({
    reason: "internal",
    details: expect.stringContaining("RangeError: boom"),
  });
  expect(await bystander).toBe(2);
  expect(workers[0].terminated).toBe(true);
});

test("a failed import is a download to try again, not a bug", async () => {
  const { supervisor } = setUp();
  const failed = supervisor.work(() => Promise.reject(new TypeError("Failed to fetch dynamically imported module: x")));
  await expect(failed).rejects.toMatchObject({ reason: "download" });
  expect(await supervisor.work(onlySecondWorker)).toBe(2);
});

test("a stuck question is given up, and the work behind it goes on", async () => {
  const { supervisor } = setUp();
  const stuck = supervisor.ask(never).catch((failure) => failure.reason);
  const behind = supervisor.work(onlySecondWorker);
  await vi.advanceTimersByTimeAsync(ANSWER_DEADLINE_MS);
  expect([await stuck, await behind]).toEqual(["timeout", 2]);
});

test("a question that waits behind long work is not taken to be stuck", async () => {
  const { supervisor, workers } = setUp();
  supervisor.work(never);
  supervisor.ask(never);
  await vi.advanceTimersByTimeAsync(10 * ANSWER_DEADLINE_MS);
  expect(workers).toMatchObject([{ terminated: false }]);
});

test.each([
  [ABANDON_GRACE_MS / 2, false],
  [ABANDON_GRACE_MS * 2, true],
])("abandoned work rejects at once; if it goes on for %i ms, terminated is %s", async (duration, terminated) => {
  const { supervisor, workers } = setUp();
  const controller = new AbortController();
  const work = supervisor.work(() => new Promise((resolve) => setTimeout(resolve, duration)), controller.signal);
  controller.abort();
  await expect(work).rejects.toMatchObject({ name: "AbortError" });
  await vi.runAllTimersAsync();
  expect(workers).toMatchObject([{ terminated }]);
});

test("a worker that dies fails what waits for it, and is replaced when next needed", async () => {
  const { supervisor, workers } = setUp();
  const waiting = supervisor.work(never);
  workers[0].die(downloadFailure());
  await expect(waiting).rejects.toMatchObject({ reason: "download" });
  expect(workers).toHaveLength(1);
  expect(await supervisor.ask(onlySecondWorker)).toBe(2);
});
