/**
 * The hidden frame behind a page's examples. It lives on the site's origin, which a worker's script needs, and
 * is isolated by its own header, which gives threads even inside a page that is not.
 */
import { expose, type Remote, releaseProxy } from "comlink";
import { createEngine, type Engine, type Job } from "../engine/engine.ts";
import { registerServiceWorker } from "../service-worker/register.ts";
import { FRAME_READY, type FrameService, type RunListener } from "./frame-protocol.ts";

await registerServiceWorker(new URL("..", location.href), { offline: false });

// The only way in is this port, and only the parent gets its other end.
const { port1, port2 } = new MessageChannel();
expose(createService(createEngine()), port1);
parent.postMessage(FRAME_READY, "*", [port2]);

function createService(engine: Engine): FrameService {
  const jobs = new Map<number, Job>();
  return {
    async warmUp() {
      await engine.warmUp();
      return engine.capabilities();
    },
    check: (project) => engine.check(project),
    async run(id, project, listener) {
      const job = engine.run(project, {
        onEvent(event) {
          if (event.kind === "compiled") return listener.onCompiled(event.result.diagnostics);
          return event.kind === "tested" ? undefined : listener.onEvent(event);
        },
        onInput: () => listener.onInput(),
      });
      jobs.set(id, job);
      const outcome = await job.outcome;
      jobs.delete(id);
      (listener as Remote<RunListener>)[releaseProxy]();
      if (outcome.kind !== "compiler-failed") return outcome;
      return { kind: "failed", failure: { cause: "host", message: outcome.failure.message, frames: [] } };
    },
    stop: (id) => jobs.get(id)?.stop(),
  };
}
