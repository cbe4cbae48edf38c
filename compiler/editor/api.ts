/** What an editor asks of the compiler. Questions and answers are plain data, fit to cross a worker boundary. */

import type { Diagnostic, Edition, Location, Position, Project, TextEdit } from "../api.ts";
import type { Formatted } from "../format/format.ts";

export type SymbolKind =
  | "module"
  | "struct"
  | "trait"
  | "function"
  | "method"
  | "field"
  | "alias"
  | "parameter"
  | "argument"
  | "variable"
  | "keyword";

export interface Hover {
  readonly location: Location;
  /** Mojo text: `let x: Int`, `alias width = 4`, a function's signature. One entry for each overload. */
  readonly declarations: readonly string[];
  /** The docstring, dedented. It is plain text, never markup. */
  readonly documentation?: string;
}

export interface Completion {
  readonly name: string;
  readonly kind: SymbolKind;
  /** Its type or signature. */
  readonly detail?: string;
  readonly documentation?: string;
  /** For a name that is not yet imported: its module, and the edit that imports it. */
  readonly import?: { readonly module: string; readonly edit: TextEdit };
}

export interface Signature {
  readonly label: string;
  /** For each argument (or, inside square brackets, each parameter): where it starts and ends in `label`. */
  readonly slots: readonly (readonly [start: number, end: number])[];
  /** The slot that the cursor is filling. */
  readonly activeSlot?: number;
  readonly documentation?: string;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly activeSignature: number;
}

export type Rename = { readonly edits: readonly TextEdit[] } | { readonly refusal: string };

export interface OutlineItem {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail?: string;
  /** The whole declaration. */
  readonly location: Location;
  readonly nameLocation: Location;
  readonly children: readonly OutlineItem[];
}

/** Something that the ownership pass decided, to be shown at `position`. */
export interface LifetimeHint {
  readonly kind: "copy" | "move" | "destroy";
  /** The variable or field, such as `a` or `pair.first`. Absent for a temporary. */
  readonly name?: string;
  /** Just after the expression that is copied or moved, or after the last use. */
  readonly position: Position;
}

/**
 * Answers about any text, half-typed and generic code included. `path` is a file of the project or a `std:` path.
 * No question runs a program, tunes or throws.
 */
export interface EditorQueries {
  hover(project: Project, path: string, position: Position): Hover | undefined;
  /** Everything that may stand at the position, likeliest first. The editor filters by what is typed. */
  completions(project: Project, path: string, position: Position): readonly Completion[];
  signatureHelp(project: Project, path: string, position: Position): SignatureHelp | undefined;
  /** Locations may be in the library. */
  definitions(project: Project, path: string, position: Position): readonly Location[];
  /** Uses in the project, and the declaration. */
  references(project: Project, path: string, position: Position): readonly Location[];
  rename(project: Project, path: string, position: Position, newName: string): Rename;
  /** What keeps every import meaning the same module when a file moves. The edits are to the project before the move. */
  importsAfterMove(project: Project, from: string, to: string): readonly TextEdit[];
  outline(project: Project, path: string): readonly OutlineItem[];
  lifetimeHints(project: Project, path: string): readonly LifetimeHint[];
  /** What is wrong with a file that the entry does not import, and that `check` therefore never sees. */
  problemsIfUnimported(project: Project, path: string): readonly Diagnostic[];
  /** Whether the file has `test_` functions. It is only parsed. */
  hasTests(path: string, text: string, edition?: Edition): boolean;
  format(path: string, text: string, edition?: Edition): Formatted;
  /** The text of a `std:` path. */
  librarySource(path: string): string | undefined;
}
