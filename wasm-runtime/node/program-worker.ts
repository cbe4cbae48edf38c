import { parentPort, type TransferListItem } from "node:worker_threads";
import { serve } from "../program/worker.ts";
import type { ToWorker } from "../protocol.ts";
import { realFiles } from "./real-files.ts";

// Listening for good keeps the worker alive until it is terminated, so that any exit is a death.
parentPort?.on("message", (request: ToWorker) =>
  serve(request, {
    post: (message, transfer) => parentPort?.postMessage(message, transfer as unknown as TransferListItem[]),
    realFiles: realFiles(),
  }),
);
