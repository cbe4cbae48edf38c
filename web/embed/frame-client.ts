import { type Remote, wrap } from "comlink";
import { element } from "../dom.ts";
import { FRAME_READY, type FrameService } from "./frame-protocol.ts";

/** Boxed, because a proxy answers to `then` and so cannot be what a promise resolves to. */
export type ConnectToFrame = () => Promise<{ readonly service: Remote<FrameService> }>;

/** A frame reports `load` even when it failed. One that works has answered, or reloaded, well within this. */
const ANSWER_MILLISECONDS = 6000;

/** The frame is made on first use, and again if it failed to load or the page threw it away. */
export function createFrameClient(url: URL): ConnectToFrame {
  let current: { readonly frame: HTMLIFrameElement; readonly connection: ReturnType<ConnectToFrame> } | undefined;
  return () => {
    if (!current?.frame.isConnected) {
      const frame = element("iframe", { src: url.href, title: "Kindling", allow: "cross-origin-isolated *" });
      frame.style.setProperty("display", "none", "important");
      current = { frame, connection: whenReady(frame, url.origin) };
      // Outside the body, which client-side navigation may replace.
      document.documentElement.append(frame);
    }
    return current.connection;
  };
}

function whenReady(frame: HTMLIFrameElement, origin: string): ReturnType<ConnectToFrame> {
  return new Promise((resolve, reject) => {
    const waiting = new AbortController();
    const { signal } = waiting;
    let deadline: ReturnType<typeof setTimeout> | undefined;

    const onMessage = ({ source, origin: sender, data, ports: [port] }: MessageEvent): void => {
      if (source !== frame.contentWindow || sender !== origin || data !== FRAME_READY || !port) return;
      clearTimeout(deadline);
      waiting.abort();
      resolve({ service: wrap<FrameService>(port) });
    };
    const giveUp = (): void => {
      waiting.abort();
      frame.remove();
      reject(new Error(`The compiler could not be loaded from ${origin}. Check the connection and run again.`));
    };
    const onLoad = (): void => {
      clearTimeout(deadline);
      deadline = setTimeout(giveUp, ANSWER_MILLISECONDS);
    };
    addEventListener("message", onMessage, { signal });
    frame.addEventListener("load", onLoad, { signal });
  });
}
