/** The runner's end of `protocol.ts`. It keeps what it has fetched, and the snapshot, for later runs. */
import type { ProgressEvent, RunOptions } from "../api.ts";
import { INPUT_CAPACITY } from "../stream/input-slot.ts";
import { Distribution } from "./distribution.ts";
import { likelyImports } from "./likely-imports.ts";
import { type Core, encodeAnswer, type KitReply, messageOf, type Question, type ToSupplier } from "./protocol.ts";
import { type OnBytes, PromiseCache, PYODIDE_VERSION, type PythonSource } from "./source.ts";

export interface SuppliedRun extends Pick<RunOptions, "files"> {
  readonly over: Promise<unknown>;
  onProgress(event: ProgressEvent): void;
  /** Puts bytes in the worker's input slot. */
  answer(piece: Uint8Array): void;
}

const SNAPSHOT_KEY = `snapshot-${PYODIDE_VERSION}`;
const PROGRESS_STEP_BYTES = 200_000;

export class PythonSupplier {
  private readonly distribution: Distribution;
  private readonly cores = new PromiseCache<Core>();
  private snapshot: Uint8Array | undefined;

  constructor(private readonly source: PythonSource) {
    this.distribution = new Distribution(source);
  }

  /** Gives the port for a run's worker. Once the program has started, a stranger may be writing its messages. */
  connect(run: SuppliedRun): MessagePort {
    const { port1: port, port2: workerPort } = new MessageChannel();
    run.over.then(() => port.close());
    let started = false;
    let unsent: Uint8Array = new Uint8Array();
    const sendPiece = (): void => {
      run.answer(unsent.slice(0, INPUT_CAPACITY));
      unsent = unsent.subarray(INPUT_CAPACITY);
    };
    port.onmessage = async ({ data: message }: MessageEvent<ToSupplier | undefined>) => {
      if (message?.kind === "kit" && !started) {
        port.postMessage(await this.kit(run, message.canWait));
      } else if (message?.kind === "started" && !started) {
        started = true;
        if (message.snapshot) this.keepSnapshot(message.snapshot);
        run.onProgress({ kind: "progress", message: "Starting Python", fraction: 1 });
      } else if (message?.kind === "ask") {
        unsent = await encodeAnswer(this.answer(message.question, run));
        sendPiece();
      } else if (message?.kind === "more") sendPiece();
    };
    return workerPort;
  }

  private async kit(run: SuppliedRun, canWait: boolean): Promise<KitReply> {
    try {
      const core = await withProgress("Python", run, (onBytes) =>
        this.cores.get("core", () => this.source.core(onBytes)),
      );
      const answers = canWait ? new Map() : await this.answerAhead(run);
      run.onProgress({ kind: "progress", message: "Starting Python" });
      this.snapshot ??= this.source.store?.get(SNAPSHOT_KEY);
      return { kit: { core, snapshot: this.snapshot, answers } };
    } catch (error) {
      return { problem: `Python could not be downloaded: ${messageOf(error)}` };
    }
  }

  private keepSnapshot(snapshot: Uint8Array): void {
    this.snapshot = snapshot;
    this.source.store?.put(SNAPSHOT_KEY, snapshot);
  }

  private async answer(question: Question, run: SuppliedRun): Promise<Uint8Array> {
    const name = question.slice(question.indexOf(":") + 1);
    if (question.startsWith("package:")) return this.distribution.archive(name, () => {});
    // The worker asks for the archives one by one, so they are fetched here, all at once.
    const packages = await this.distribution.packagesFor(name);
    await withProgress(name, run, (onBytes) =>
      Promise.all(packages.map((needed) => this.distribution.archive(needed, onBytes))),
    );
    return new TextEncoder().encode(JSON.stringify(packages));
  }

  /** Answers for every module in the distribution: with its packages if the project seems to import it. */
  private async answerAhead(run: SuppliedRun): Promise<Map<Question, Uint8Array>> {
    const answers = new Map<Question, Uint8Array>();
    const likely = likelyImports(run.files);
    const packages = new Set<string>();
    const foresee = async (module: string): Promise<Uint8Array> => {
      if (!likely.has(module)) throw unforeseen(module);
      const answer = await this.answer(`module:${module}`, run);
      for (const name of await this.distribution.packagesFor(module)) packages.add(name);
      return answer;
    };
    for (const module of await this.distribution.modules()) {
      answers.set(`module:${module}`, await encodeAnswer(foresee(module)));
    }
    for (const name of packages) {
      answers.set(`package:${name}`, await encodeAnswer(this.answer(`package:${name}`, run)));
    }
    return answers;
  }
}

function unforeseen(module: string): Error {
  return new Error(
    `cannot load the Python package '${module}' in the middle of a run, as this page is not cross-origin isolated. ` +
      `Write its name in full, as in Python.import_module("${module}"), and it is loaded beforehand`,
  );
}

/** Reports the bytes that `work` downloads, if it downloads any. */
async function withProgress<Result>(
  subject: string,
  run: SuppliedRun,
  work: (onBytes: OnBytes) => Promise<Result>,
): Promise<Result> {
  let received = 0;
  let nextReport = 0;
  let isOver = false;
  const message = (): string => `Downloading ${subject} (${(received / 1e6).toFixed(1)} MB)`;
  try {
    return await work((count) => {
      received += count;
      if (isOver || received < nextReport) return;
      nextReport = received + PROGRESS_STEP_BYTES;
      run.onProgress({ kind: "progress", message: message() });
    });
  } finally {
    isOver = true;
    if (nextReport > 0) run.onProgress({ kind: "progress", message: message(), fraction: 1 });
  }
}
