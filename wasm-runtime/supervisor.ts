/** Owns the workers. Each serves one run and is then terminated, so that no program meets what another left. */
import type { Capabilities } from "./api.ts";
import type { FromWorker, Job, SharedBuffers, Supervisor, ToWorker } from "./protocol.ts";
import { createInputSlot, fillInputSlot } from "./stream/input-slot.ts";
import { concatenate } from "./stream/records.ts";
import { createRing, RingReader } from "./stream/ring.ts";

export interface WorkerListener {
  onMessage(message: FromWorker): void;
  onDeath(reason: string): void;
}

export interface ProgramWorker {
  post(message: ToWorker, transfer: MessagePort[]): void;
  terminate(): void;
}

export interface Platform {
  readonly sharedMemory: boolean;
  readonly cores: number;
  /** Whether to start the next run's workers as soon as a run ends. */
  readonly keepWarm: boolean;
  spawn(listener: WorkerListener): ProgramWorker;
}

const MAX_THREADS = 32;
/** Without shared memory a program cannot be made to wait for its reader, so the backlog has a limit. */
const MAX_BACKLOG_BYTES = 256 << 20;

/** A function that applies `i8x16.relaxed_swizzle` to its two arguments. */
// biome-ignore format: one section a line
const RELAXED_SIMD_PROBE = Uint8Array.of(
  0, 97, 115, 109, 1, 0, 0, 0,
  1, 7, 1, 96, 2, 123, 123, 1, 123,
  3, 2, 1, 0,
  10, 11, 1, 9, 0, 32, 0, 32, 1, 253, 128, 2, 11,
);

interface Hire {
  readonly worker: ProgramWorker;
  run: ActiveRun | undefined;
}

interface ActiveRun {
  readonly shared: SharedBuffers | undefined;
  readonly ring: RingReader | undefined;
  readonly workers: ProgramWorker[];
  backlog: Uint8Array[];
  backlogBytes: number;
  /** Why nothing more will come. */
  breakdown: string | undefined;
  wakeReader: () => void;
}

export class WorkerSupervisor implements Supervisor {
  private readonly platform: Platform;
  private readonly threadCount: number;
  /** Found once: JavaScriptCore's validation waits behind all that is being compiled, and a heartbeat must not. */
  private readonly relaxedSimd = WebAssembly.validate(RELAXED_SIMD_PROBE);
  private readonly runs = new Map<number, ActiveRun>();
  private spares: Hire[] = [];

  constructor(platform: Platform) {
    this.platform = platform;
    this.threadCount = platform.sharedMemory ? Math.min(platform.cores, MAX_THREADS) : 1;
    this.spares.push(this.spawn());
  }

  async capabilities(): Promise<Capabilities> {
    const { sharedMemory } = this.platform;
    return {
      threads: sharedMemory,
      threadCount: this.threadCount,
      relaxedSimd: this.relaxedSimd,
      interactiveInput: sharedMemory,
    };
  }

  async start(runId: number, job: Job): Promise<void> {
    if (job.memory.shared && !this.platform.sharedMemory) {
      throw new Error("the program was compiled for threads, which need a cross-origin isolated page");
    }
    const shared = this.platform.sharedMemory ? { ring: createRing(), input: createInputSlot() } : undefined;
    const run: ActiveRun = {
      shared,
      ring: shared && new RingReader(shared.ring),
      workers: [],
      backlog: [],
      backlogBytes: 0,
      breakdown: undefined,
      wakeReader: () => {},
    };
    this.runs.set(runId, run);
    const threads = job.memory.shared ? this.threadCount : 1;
    this.hire(run).post({ kind: "run", job, shared, threads }, job.pythonPort ? [job.pythonPort] : []);
  }

  async read(runId: number): Promise<Uint8Array> {
    const run = this.runs.get(runId);
    if (!run) throw new Error("the run is over");
    for (;;) {
      const bytes = run.ring ? run.ring.take() : takeBacklog(run);
      if (bytes) return bytes;
      if (run.breakdown !== undefined) throw new Error(run.breakdown);
      await new Promise<void>((resolve) => {
        run.wakeReader = resolve;
      });
    }
  }

  async provideInput(runId: number, bytes: Uint8Array): Promise<void> {
    const shared = this.runs.get(runId)?.shared;
    if (shared) fillInputSlot(shared.input, bytes);
  }

  async stop(runId: number): Promise<void> {
    const run = this.runs.get(runId);
    if (!run) return;
    this.runs.delete(runId);
    abandon(run, "the run is over");
    while (this.platform.keepWarm && this.spares.length < run.workers.length) this.spares.push(this.spawn());
  }

  dispose(): void {
    for (const run of this.runs.values()) abandon(run, "the run is over");
    this.runs.clear();
    for (const { worker } of this.spares.splice(0)) worker.terminate();
  }

  private hire(run: ActiveRun): ProgramWorker {
    const hire = this.spares.shift() ?? this.spawn();
    hire.run = run;
    run.workers.push(hire.worker);
    return hire.worker;
  }

  private spawn(): Hire {
    const worker = this.platform.spawn({
      onMessage: (message) => {
        if (hire.run && hire.run.breakdown === undefined) this.receive(hire.run, message);
      },
      onDeath: (reason) => {
        this.spares = this.spares.filter((spare) => spare !== hire);
        if (hire.run) abandon(hire.run, `the program's worker died: ${reason}`);
      },
    });
    const hire: Hire = { worker, run: undefined };
    return hire;
  }

  private receive(run: ActiveRun, message: FromWorker): void {
    if (message.kind === "recruit") {
      if (run.workers.length < this.threadCount)
        this.hire(run).post({ kind: "assist", port: message.port }, [message.port]);
      return;
    }
    if (message.kind === "records") {
      run.backlog.push(message.bytes);
      run.backlogBytes += message.bytes.length;
      if (run.backlogBytes > MAX_BACKLOG_BYTES) abandon(run, "the program wrote far more output than was read");
    }
    run.wakeReader();
  }
}

function takeBacklog(run: ActiveRun): Uint8Array | undefined {
  if (run.backlog.length === 0) return undefined;
  run.backlogBytes = 0;
  return concatenate(run.backlog.splice(0));
}

function abandon(run: ActiveRun, reason: string): void {
  run.breakdown ??= reason;
  for (const worker of run.workers) worker.terminate();
  run.wakeReader();
}
