/** What the checker knows of a primitive. The table, with each one's lowering, is in `elaborate/primitives/`. */

import type { Term } from "../model/term.ts";
import type { LibraryTypes } from "./raw-types.ts";

export interface PrimitiveTyping {
  /** The type of the result, or what is wrong. Types may be symbolic, so lane kinds are verified when it is lowered. */
  typeOf(use: Typing): Term | string;
}

export interface Typing {
  readonly operands: readonly Term[];
  readonly attributes: ReadonlyMap<string, Term>;
  readonly library: LibraryTypes;
}
