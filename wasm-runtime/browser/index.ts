import type { Runner } from "../api.ts";
import { IS_JAVASCRIPTCORE } from "../polls/connect.ts";
import { remotePython } from "../python/remote-source.ts";
import type { PythonSource } from "../python/source.ts";
import { PythonSupplier } from "../python/supplier.ts";
import { createRunner } from "../runner.ts";
import { adaptToJavaScriptCore } from "./adapt.ts";
import { Sandbox } from "./sandbox.ts";

/** About one read for each frame that the page draws. */
const PAUSE_MILLISECONDS = 12;

export interface BrowserRunnerOptions {
  /** Where Python comes from, or the address of a Pyodide distribution. Default: Pyodide's CDN. */
  readonly python?: PythonSource | string;
}

/** Runs programs in a hidden frame with an opaque origin, out of reach of this page and its storage. */
export function createBrowserRunner({ python }: BrowserRunnerOptions = {}): Runner {
  let sandbox = new Sandbox();
  return createRunner({
    supervisor() {
      if (sandbox.isLost) sandbox = new Sandbox();
      return sandbox.supervisor;
    },
    pauseMilliseconds: PAUSE_MILLISECONDS,
    adapt: IS_JAVASCRIPTCORE ? adaptToJavaScriptCore : undefined,
    python: new PythonSupplier(typeof python === "object" ? python : remotePython(python)),
    close: () => sandbox.close("the runner was disposed of"),
  });
}
