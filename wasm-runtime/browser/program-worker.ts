import { serve, type WorkerHost } from "../program/worker.ts";
import type { ToWorker } from "../protocol.ts";

const host: WorkerHost = {
  post: (message, transfer) => self.postMessage(message, { transfer }),
  compile: (wasm) => new WebAssembly.Module(wasm),
};

self.addEventListener(
  "message",
  (event: MessageEvent<ToWorker>) => {
    // Reported as an error, a rejection reaches the supervisor.
    serve(event.data, host).catch(reportError);
  },
  { once: true },
);
