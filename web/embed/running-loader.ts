/**
 * The seam between `embed.js`, which every reader pays for, and `embed/running.js`, which only those who run pay for.
 * Both are classic scripts, because a module from another origin would need CORS headers from its host.
 */
import type { LightEditor } from "../light-editor/light-editor.ts";
import type { Example } from "./example-program.ts";

export interface RunnableExample extends Example {
  readonly editor: LightEditor;
  /** Where the output goes. */
  readonly results: HTMLElement;
  readonly status: HTMLElement;
  examplesSoFar(): readonly RunnableExample[];
}

export interface Session {
  /** Marks the errors in the editor. */
  check(): Promise<void>;
  /** Gives a sentence on how the run ended. Rejects if it could not start. */
  run(signal: AbortSignal): Promise<string>;
}

export interface Running {
  createSession(example: RunnableExample): Session;
}

/** The element of `embed/running.js`, on which that script leaves what it exports. */
export interface RunningScript extends HTMLScriptElement {
  exports?: Running;
}

const ownScript = document.currentScript ?? document.querySelector('script[src*="embed.js"]');
export const siteUrl: URL = new URL(".", ownScript instanceof HTMLScriptElement ? ownScript.src : location.href);

let running: Promise<Running> | undefined;

/** After a failure, the next call tries again. */
export function loadRunning(): Promise<Running> {
  running ??= new Promise((resolve, reject) => {
    const script: RunningScript = document.createElement("script");
    script.src = new URL("embed/running.js", siteUrl).href;
    script.nonce = ownScript?.nonce ?? "";
    script.onload = script.onerror = () => {
      script.remove();
      if (script.exports) return resolve(script.exports);
      running = undefined;
      reject(new Error("Kindling could not be loaded. Check the connection and run again."));
    };
    document.head.append(script);
  });
  return running;
}
