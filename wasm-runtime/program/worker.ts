/** The body of a program's worker, in either host. */
import type { FileSystem } from "../files/file-system.ts";
import type { Ending, FromWorker, ToWorker } from "../protocol.ts";
import { awaitInput } from "../stream/input-slot.ts";
import { PacedSink } from "../stream/paced-sink.ts";
import { RingWriter } from "../stream/ring.ts";
import type { Console, ProcessContext } from "./context.ts";
import { extensionsFor, threadImports } from "./extensions.ts";
import { allocateMemory, GuestMemory } from "./guest-memory.ts";
import {
  consoleOver,
  endingFor,
  importNamesOf,
  instantiate,
  NO_POOL,
  onLargeStack,
  type ProgramExports,
} from "./instance.ts";
import { createProcess, processImports } from "./process.ts";
import { joinPool, recruitPool } from "./thread-pool.ts";

export interface WorkerHost {
  post(message: FromWorker, transfer: MessagePort[]): void;
  compile(wasm: Uint8Array<ArrayBuffer>): WebAssembly.Module;
  readonly realFiles?: FileSystem;
}

type RunRequest = Extract<ToWorker, { kind: "run" }>;
type EndHook = Parameters<ProcessContext["atEnd"]>[0];

/** Enough to see past the library's frames to the user's. */
const STACK_TRACE_LIMIT = 128;

export function serve(request: ToWorker, host: WorkerHost): Promise<void> {
  Error.stackTraceLimit = STACK_TRACE_LIMIT;
  const wakeReader = (): void => host.post({ kind: "wake" }, []);
  if (request.kind === "assist") return joinPool(request.port, wakeReader);
  const sink = request.shared
    ? new RingWriter(request.shared.ring, wakeReader)
    : new PacedSink((bytes) => host.post({ kind: "records", bytes }, []));
  return run(request, host, consoleOver(sink));
}

async function run(request: RunRequest, host: WorkerHost, console: Console): Promise<void> {
  const endHooks: EndHook[] = [];
  let startedAt = 0;
  let ending: Ending;
  let program: ProgramExports | undefined;
  try {
    program = await load(request, host, console, endHooks);
    program.initialize();
    startedAt = performance.now();
    const status = await onLargeStack<[number], number>(program.main)(request.job.test ?? 0);
    ending = { kind: "exited", status, milliseconds: performance.now() - startedAt };
  } catch (thrown) {
    ending = endingFor(thrown, performance.now() - startedAt, program);
  }
  for (const hook of endHooks.reverse()) {
    try {
      hook(ending.kind === "exited" ? ending.status : undefined);
    } catch (thrown) {
      if (ending.kind === "exited") ending = endingFor(thrown, ending.milliseconds);
    }
  }
  console.report(ending);
}

async function load(
  request: RunRequest,
  host: WorkerHost,
  console: Console,
  endHooks: EndHook[],
): Promise<ProgramExports> {
  const { job, shared, threads } = request;
  const module = host.compile(job.wasm);
  const names = importNamesOf(module);
  const memory = new GuestMemory(allocateMemory(job.memory));
  const process = createProcess({ memory, console, threadCount: threads, timeOrigin: performance.timeOrigin }, job, {
    realFiles: host.realFiles,
    fetchInput: () => (shared ? awaitInput(shared.input, () => console.report({ kind: "input" })) : new Uint8Array()),
    awaitAnswer: shared && ((ask) => awaitInput(shared.input, ask)),
    atEnd: (hook) => endHooks.push(hook),
  });

  const imports = { ...threadImports(process, names), ...processImports(process) };
  for (const extension of extensionsFor(names)) Object.assign(imports, await extension.mainThread?.(process));
  const pool =
    shared && threads > 1 && names.includes("start_thread")
      ? await recruitPool(module, process, shared.ring, imports, (port) => host.post({ kind: "recruit", port }, [port]))
      : NO_POOL;
  return instantiate(module, memory.wasm, { ...imports, ...pool });
}
