import type { Edition } from "../api.ts";

/** What the library offers under one import path. Each name is listed once, under the shortest path to it. */
export interface ReferenceModule {
  /** Such as `math.bit`. */
  readonly name: string;
  readonly doc: string;
  /** Sorted by name. */
  readonly items: readonly ReferenceItem[];
}

export interface ReferenceItem extends ReferenceEntry {
  readonly needsImport: boolean;
  /** The fields, aliases and methods of a struct or trait, in source order. */
  readonly members: readonly ReferenceEntry[];
}

export interface ReferenceEntry {
  readonly kind: "function" | "struct" | "trait" | "alias" | "variable";
  readonly name: string;
  /** One for each overload. */
  readonly declarations: readonly ReferenceDeclaration[];
}

export interface ReferenceDeclaration {
  /** On one line, without a body. */
  readonly signature: string;
  /** Empty if there is none. */
  readonly doc: string;
  /** Set when only some editions have it. */
  readonly editions?: readonly Edition[];
}
