/** Runs inside the sandbox, in a worker of its own, as a frame may share its thread with the page. */
import { expose } from "comlink";
import { scriptAddress, WORKER_REFUSED } from "../script-address.ts";
import { type ProgramWorker, type WorkerListener, WorkerSupervisor } from "../supervisor.ts";
import workerScript from "./program-worker.ts?script";

const workerUrl = scriptAddress(workerScript, "program-worker.js");

function spawn(listener: WorkerListener): ProgramWorker {
  const worker = new Worker(workerUrl, { name: "kindling-program" });
  worker.onmessage = (event) => listener.onMessage(event.data);
  worker.onmessageerror = () => listener.onDeath("it sent an unreadable message");
  worker.onerror = (event) => {
    event.preventDefault();
    listener.onDeath(event.message || WORKER_REFUSED);
  };
  return { post: (message, transfer) => worker.postMessage(message, transfer), terminate: () => worker.terminate() };
}

// Whatever fails up to here is the frame's to report, so the frame hears last that this worker is up.
const supervisor = new WorkerSupervisor({
  sharedMemory: self.crossOriginIsolated && typeof SharedArrayBuffer === "function",
  cores: navigator.hardwareConcurrency || 1,
  keepWarm: true,
  spawn,
});
self.addEventListener("message", (event) => expose(supervisor, event.ports[0]), { once: true });
self.postMessage("ready");
