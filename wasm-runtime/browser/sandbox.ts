import { transfer, wrap } from "comlink";
import type { Supervisor } from "../protocol.ts";
import { WORKER_REFUSED } from "../script-address.ts";
import { type FrameStatus, SANDBOX_DOCUMENT, SANDBOX_SCRIPT_HASH } from "./sandbox-document.ts";
import supervisorScript from "./supervisor-worker.ts?script";

const HEARTBEAT_MILLISECONDS = 2000;
/** Counted in beats, not by the clock, so that a page that slept or was throttled does not blame its frame. */
const MAX_MISSED_BEATS = 10;
/** A browser gives the page no sign when it blocks a frame's script. One that has loaded and runs answers at once. */
const MAX_MUTE_BEATS = 2;
const SCRIPT_BLOCKED = `its script did not run. A content security policy must list ${SANDBOX_SCRIPT_HASH} in script-src`;

/** The frame that programs run in, with a port to it and one to its supervisor. Nothing else is listened to. */
export class Sandbox {
  readonly supervisor: Promise<Supervisor>;
  private readonly frame = document.createElement("iframe");
  private readonly channel = new MessageChannel();
  private readonly status = new MessageChannel();
  private readonly pendingCalls = new Set<(error: Error) => void>();
  private readonly heartbeat: ReturnType<typeof setInterval>;
  private closedBecause: string | undefined;
  /** Counted from when the frame loads until it answers. */
  private muteBeats: number | undefined;

  constructor() {
    const remote = wrap<Supervisor>(this.channel.port1);
    this.supervisor = Promise.resolve({
      capabilities: () => this.guard(remote.capabilities()),
      start: (runId, job) => this.guard(remote.start(runId, transfer(job, job.pythonPort ? [job.pythonPort] : []))),
      read: (runId) => this.guard(remote.read(runId)),
      provideInput: (runId, bytes) => this.guard(remote.provideInput(runId, bytes)),
      stop: (runId) => this.guard(remote.stop(runId)),
    });

    // A browser gives no sign when it kills a frame's process, as it may when memory runs out.
    let missedBeats = 0;
    this.heartbeat = setInterval(() => {
      if (this.muteBeats !== undefined && ++this.muteBeats > MAX_MUTE_BEATS) this.failToStart(SCRIPT_BLOCKED);
      if (this.pendingCalls.size === 0) return;
      if (this.isLost || ++missedBeats > MAX_MISSED_BEATS) this.close("the program's sandbox stopped responding");
      else if (missedBeats === 1) remote.capabilities().then(() => (missedBeats = 0));
    }, HEARTBEAT_MILLISECONDS);
    this.openFrame();
  }

  get isLost(): boolean {
    if (!this.frame.isConnected) this.close("the program's sandbox was removed from the page");
    return this.closedBecause !== undefined;
  }

  close(reason: string): void {
    this.closedBecause ??= reason;
    clearInterval(this.heartbeat);
    this.frame.remove();
    this.channel.port1.close();
    this.status.port1.close();
    for (const reject of this.pendingCalls) reject(new Error(this.closedBecause));
  }

  private failToStart(cause: string): void {
    this.close(`the program's sandbox could not start: ${cause}`);
  }

  private openFrame(): void {
    const { frame } = this;
    frame.sandbox.add("allow-scripts");
    frame.allow = "cross-origin-isolated *";
    frame.title = "Program sandbox";
    frame.style.display = "none";
    frame.srcdoc = SANDBOX_DOCUMENT;
    this.status.port1.onmessage = ({ data: { failure } }: MessageEvent<FrameStatus>) => {
      this.muteBeats = undefined;
      if (failure !== undefined) this.failToStart(failure || WORKER_REFUSED);
    };
    const connect = (): void => {
      this.muteBeats = 0;
      // An opaque origin has no name to address a message to.
      frame.contentWindow?.postMessage(supervisorScript, "*", [this.channel.port2, this.status.port2]);
    };
    frame.addEventListener("load", connect, { once: true });
    // Outside the body, it survives frameworks that replace the body's contents.
    document.documentElement.append(frame);
  }

  /** Makes a call reject when the sandbox closes, instead of waiting for ever. */
  private guard<Result>(call: Promise<Result>): Promise<Result> {
    if (this.closedBecause !== undefined) return Promise.reject(new Error(this.closedBecause));
    return new Promise((resolve, reject) => {
      this.pendingCalls.add(reject);
      call.then(resolve, reject).finally(() => this.pendingCalls.delete(reject));
    });
  }
}
