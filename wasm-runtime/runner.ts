/** The caller's side of a run: turns a supervisor's record stream into events and an outcome. */
import type { Program } from "../compiler/api.ts";
import type { Outcome, Run, RunEvent, Runner, RunOptions } from "./api.ts";
import { locateFailure } from "./failure.ts";
import { resolvePath } from "./files/paths.ts";
import type { Supervisor } from "./protocol.ts";
import type { PythonSupplier } from "./python/supplier.ts";
import { INPUT_CAPACITY } from "./stream/input-slot.ts";
import { type DecodedRecord, RecordDecoder } from "./stream/records.ts";

export interface Connection {
  /** Called for each run, so that a host can replace a supervisor that it lost. */
  supervisor(): Promise<Supervisor>;
  /** The pause between reads, which gathers a flood of output into few events. */
  readonly pauseMilliseconds: number;
  /** Gives the module to run, where the engine needs additions to the program's own. */
  adapt?(program: Program): Program["wasm"];
  readonly python: PythonSupplier;
  close(): void;
}

export function createRunner(connection: Connection): Runner {
  const active = new Set<Run>();
  let nextRunId = 0;
  let disposed = false;
  return {
    capabilities: async () => (await connection.supervisor()).capabilities(),
    run(program, options = {}) {
      if (disposed) return { outcome: Promise.resolve({ kind: "stopped" }), stop() {} };
      const run = new SupervisedRun(connection, nextRunId++, program, options);
      active.add(run);
      run.outcome.then(() => active.delete(run));
      return { outcome: run.outcome, stop: () => run.stop() };
    },
    dispose() {
      disposed = true;
      for (const run of active) run.stop();
      connection.close();
    },
  };
}

class SupervisedRun implements Run {
  readonly outcome: Promise<Outcome>;
  private settle: ((outcome: Outcome) => void) | undefined;
  private supervisor: Supervisor | undefined;
  private unreadInput: Uint8Array = new Uint8Array();
  // A byte-order mark is output like any other character.
  private readonly decoders = {
    stdout: new TextDecoder("utf-8", { ignoreBOM: true }),
    stderr: new TextDecoder("utf-8", { ignoreBOM: true }),
  };

  constructor(
    connection: Connection,
    private readonly id: number,
    private readonly program: Program,
    private readonly options: RunOptions,
  ) {
    this.outcome = new Promise((resolve) => {
      this.settle = resolve;
    });
    this.follow(connection).catch((error: unknown) => {
      const message = error instanceof Error ? error.message : String(error);
      this.end({ kind: "failed", failure: { cause: "host", message, frames: [] } });
    });
  }

  stop(): void {
    this.end({ kind: "stopped" });
  }

  private get running(): boolean {
    return this.settle !== undefined;
  }

  private end(outcome: Outcome): void {
    if (!this.settle) return;
    this.settle(outcome);
    this.settle = undefined;
    this.supervisor?.stop(this.id).catch(() => {});
  }

  private async follow(connection: Connection): Promise<void> {
    const supervisor = await connection.supervisor();
    if (!this.running) return;
    this.supervisor = supervisor;
    const { args = ["main.mojo"], stdin = "", environment = {}, files, test } = this.options;
    const { memory } = this.program;
    const wasm = connection.adapt?.(this.program) ?? this.program.wasm;
    const pythonPort = connection.python.connect({
      files,
      over: this.outcome,
      onProgress: (event) => this.running && this.emit(event),
      answer: (piece) => supervisor.provideInput(this.id, piece).catch(() => {}),
    });
    await supervisor.start(this.id, { wasm, memory, args, stdin, environment, files, test, pythonPort });

    const decoder = new RecordDecoder();
    while (this.running) {
      const records = decoder.push(await supervisor.read(this.id));
      for (const record of records) if (this.running) await this.handle(record);
      const mayBeFlood = records.length > 0 && records.at(-1)?.kind !== "input";
      if (this.running && mayBeFlood) await new Promise((resume) => setTimeout(resume, connection.pauseMilliseconds));
    }
  }

  private async handle(record: DecodedRecord): Promise<unknown> {
    switch (record.kind) {
      case "exited":
        return this.end(record);
      case "failed":
        return this.end({ kind: "failed", failure: locateFailure(record.failure, this.program) });
      case "input":
        return this.supervisor?.provideInput(this.id, await this.nextInput());
      case "output":
        return this.emit({ ...record, text: this.decoders[record.stream].decode(record.bytes, { stream: true }) });
      case "file":
        // The stream comes from a stranger's code, which must not name a place outside the project.
        return this.emit({ kind: "file", path: resolvePath("", record.path), bytes: record.bytes });
      case "image":
      case "chart":
      case "progress":
      case "tuned":
        return this.emit(record);
    }
  }

  private emit(event: RunEvent): unknown {
    return this.options.onEvent?.(event);
  }

  private async nextInput(): Promise<Uint8Array> {
    while (this.unreadInput.length === 0) {
      const input = await this.options.onInput?.();
      if (input === undefined) break;
      this.unreadInput = typeof input === "string" ? new TextEncoder().encode(input) : input;
    }
    const piece = new Uint8Array(this.unreadInput.subarray(0, INPUT_CAPACITY));
    this.unreadInput = this.unreadInput.subarray(piece.length);
    return piece;
  }
}
