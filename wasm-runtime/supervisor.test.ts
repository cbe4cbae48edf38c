import { expect, test, vi } from "vitest";
import { createRunner } from "./runner.ts";
import { PacedSink } from "./stream/paced-sink.ts";
import { writeReport } from "./stream/records.ts";
import { WorkerSupervisor } from "./supervisor.ts";

const PROGRAM = { wasm: new Uint8Array(), memory: { initialPages: 1, shared: false }, codeRanges: [] };
const EXIT = { kind: "exited", status: 0, milliseconds: 1 };

/** A runner whose workers do what `behave` says when they are given a job. */
function scriptedRunner(behave) {
  const living = new Set();
  const spawn = (listener) => {
    const sink = new PacedSink((bytes) => listener.onMessage({ kind: "records", bytes }));
    const worker = {
      die: () => {
        living.delete(worker);
        listener.onDeath("killed");
      },
      report: (report) => writeReport(sink, report),
      post: () => living.has(worker) && behave(worker),
      terminate: () => living.delete(worker),
    };
    living.add(worker);
    return worker;
  };
  const supervisor = new WorkerSupervisor({ sharedMemory: false, cores: 1, keepWarm: true, spawn });
  const runner = createRunner({
    supervisor: async () => supervisor,
    pauseMilliseconds: 0,
    python: { connect: () => undefined },
    close: () => supervisor.dispose(),
  });
  return { runner, living };
}

test("a worker that dies, at work or idle, is replaced", async () => {
  let jobs = 0;
  const { runner, living } = scriptedRunner((worker) => (jobs++ === 0 ? worker.die() : worker.report(EXIT)));
  expect(await runner.run(PROGRAM).outcome).toMatchObject({ failure: { cause: "host", message: /died: killed/ } });
  for (const idle of living) idle.die();
  expect(await runner.run(PROGRAM).outcome).toEqual(EXIT);
});

test("200 runs and stops leave one warm worker, and disposing leaves none", async () => {
  const { runner, living } = scriptedRunner((worker) => worker.report({ kind: "progress", message: "started" }));
  for (let cycle = 0; cycle < 200; cycle++) {
    const run = runner.run(PROGRAM, { onEvent: () => run.stop() });
    if (cycle % 2 === 0) run.stop();
    expect(await run.outcome).toEqual({ kind: "stopped" });
  }
  expect(living.size).toBe(1);
  runner.dispose();
  expect(living.size).toBe(0);
});

test("the sandbox's heartbeat asks nothing of the engine, which may be busy compiling", async () => {
  const { runner } = scriptedRunner(() => {});
  const validate = vi.spyOn(WebAssembly, "validate");
  expect(await runner.capabilities()).toMatchObject({ relaxedSimd: expect.any(Boolean) });
  expect(validate).not.toHaveBeenCalled();
  validate.mockRestore();
});

test("a reported file cannot lie outside the project", async () => {
  const { runner } = scriptedRunner((worker) => {
    worker.report({ kind: "file", path: "../../a/./b.txt", bytes: undefined });
    worker.report(EXIT);
  });
  const paths = [];
  await runner.run(PROGRAM, { onEvent: (event) => paths.push(event.path) }).outcome;
  expect(paths).toEqual(["a/b.txt"]);
});

test("a program with threads is refused where there are none", async () => {
  const { runner } = scriptedRunner(() => {});
  const { failure } = await runner.run({ ...PROGRAM, memory: { initialPages: 1, shared: true } }).outcome;
  expect(failure.message).toContain("cross-origin isolated");
});
