import { availableParallelism } from "node:os";
import { type TransferListItem, Worker } from "node:worker_threads";
import type { Runner } from "../api.ts";
import { nodePython } from "../python/node-source.ts";
import { PythonSupplier } from "../python/supplier.ts";
import { createRunner } from "../runner.ts";
import { type ProgramWorker, type WorkerListener, WorkerSupervisor } from "../supervisor.ts";
import workerScript from "./program-worker.ts?script";

export interface NodeRunnerOptions {
  /** How many threads `parallelize` uses. Default: one for each core. */
  readonly threadCount?: number;
  /** Whether to start workers for another run when one ends. Default: true. */
  readonly keepWarm?: boolean;
  /** The URL or folder of a Pyodide distribution. Default: `KINDLING_PYTHON_PACKAGES`, or else Pyodide's CDN. */
  readonly pythonPackages?: string;
}

/** Wasm frames are larger than native ones, so this allows the recursion that a native 8 MiB stack would. */
const STACK_MEGABYTES = 64;

/** Runs programs in worker threads, with all the rights of this process. An idle runner lets the process exit. */
export function createNodeRunner(options: NodeRunnerOptions = {}): Runner {
  const { threadCount = availableParallelism(), keepWarm = true } = options;
  const supervisor = new WorkerSupervisor({ sharedMemory: true, cores: threadCount, keepWarm, spawn });
  return createRunner({
    supervisor: async () => supervisor,
    pauseMilliseconds: 1,
    python: new PythonSupplier(nodePython(options.pythonPackages)),
    close: () => supervisor.dispose(),
  });
}

function spawn(listener: WorkerListener): ProgramWorker {
  const worker = new Worker(workerScript, {
    eval: true,
    execArgv: [],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
  worker.on("message", listener.onMessage);
  worker.on("error", (error) => listener.onDeath(error.message));
  worker.on("exit", (status) => listener.onDeath(`it exited with status ${status}`));
  worker.unref();
  return {
    post(message, transfer) {
      worker.ref();
      worker.postMessage(message, transfer as unknown as TransferListItem[]);
    },
    terminate: () => void worker.terminate(),
  };
}
