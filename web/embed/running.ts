/** `embed/running.js`: what an example needs once its reader edits or runs it. */
import { createFrameClient } from "./frame-client.ts";
import type { RunningScript } from "./running-loader.ts";
import { createSession } from "./session.ts";

const script = document.currentScript as RunningScript;
/** All the examples of a page share one frame, and so one compiler. */
const connect = createFrameClient(new URL("frame.html", script.src));

script.exports = { createSession: (example) => createSession(example, connect) };
