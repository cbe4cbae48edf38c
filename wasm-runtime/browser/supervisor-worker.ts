/** Runs inside the sandbox, in a worker of its own, as a frame may share its thread with the page. */
import { expose } from "comlink";
import { type ProgramWorker, type WorkerListener, WorkerSupervisor } from "../supervisor.ts";
import workerScript from "./program-worker.ts?script";

const workerUrl = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));

function spawn(listener: WorkerListener): ProgramWorker {
  const worker = new Worker(workerUrl, { name: "kindling-program" });
  worker.onmessage = (event) => listener.onMessage(event.data);
  worker.onmessageerror = () => listener.onDeath("it sent an unreadable message");
  worker.onerror = (event) => {
    event.preventDefault();
    listener.onDeath(event.message || "it could not start");
  };
  return { post: (message, transfer) => worker.postMessage(message, transfer), terminate: () => worker.terminate() };
}

self.addEventListener(
  "message",
  (event) => {
    const sharedMemory = self.crossOriginIsolated && typeof SharedArrayBuffer === "function";
    const cores = navigator.hardwareConcurrency || 1;
    expose(new WorkerSupervisor({ sharedMemory, cores, keepWarm: true, spawn }), event.ports[0]);
  },
  { once: true },
);
