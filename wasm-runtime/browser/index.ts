import type { Runner } from "../api.ts";
import { createRunner } from "../runner.ts";
import { Sandbox } from "./sandbox.ts";

/** About one read for each frame that the page draws. */
const PAUSE_MILLISECONDS = 12;

/** Runs programs in a hidden frame with an opaque origin, out of reach of this page and its storage. */
export function createBrowserRunner(): Runner {
  let sandbox = new Sandbox();
  return createRunner({
    supervisor() {
      if (sandbox.isLost) sandbox = new Sandbox();
      return sandbox.supervisor;
    },
    pauseMilliseconds: PAUSE_MILLISECONDS,
    close: () => sandbox.close("the runner was disposed of"),
  });
}
