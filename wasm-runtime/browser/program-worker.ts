import { serve } from "../program/worker.ts";
import type { ToWorker } from "../protocol.ts";

self.addEventListener(
  "message",
  (event: MessageEvent<ToWorker>) => {
    // Reported as an error, a rejection reaches the supervisor.
    serve(event.data, { post: (message, transfer) => self.postMessage(message, { transfer }) }).catch(reportError);
  },
  { once: true },
);
