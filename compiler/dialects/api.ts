/** What a host needs to know of editions before it loads the compiler. It imports no code, as `embed.js` holds it. */
import type { Edition } from "../api.ts";

export const EDITIONS = Object.keys({ "0.5": 0, "0.7": 0, "24.6": 0, "25.7": 0, "1.2": 0 } satisfies Record<
  Edition,
  0
>) as readonly Edition[];
export const DEFAULT_EDITION: Edition = "0.5";
