/** The compiler's public types. All but the options are plain data, fit to cross a worker boundary. */

import type { TuningHost } from "./autotune/api.ts";
import type { EditorQueries } from "./editor/api.ts";
import type { Upgrade } from "./upgrade/api.ts";

export type * from "./upgrade/api.ts";

export type Edition = "0.5" | "0.7" | "24.6" | "25.7" | "1.2";

export interface Project {
  /** Text by path, with forward slashes and no leading one. */
  readonly files: Readonly<Record<string, string>>;
  /** A `.mojo`, `.🔥` or `.ipynb` file. */
  readonly entry: string;
  /** Chosen as `chooseEdition` does, unless given. */
  readonly edition?: Edition;
  /** Further folders in which absolute imports are looked for, as `-I` gives them. */
  readonly importPaths?: readonly string[];
  /** What `-D name=value` sets, for `sys.param_env`. */
  readonly defines?: Readonly<Record<string, string>>;
}

export interface EditionChoice {
  readonly edition: Edition;
  /**
   * `named` by the project, or `pinned` by its manifest. Otherwise the program `fits` it, or fits none and has only
   * `suggested` this one by its spellings.
   */
  readonly reason: "named" | "pinned" | "fits" | "suggested";
}

/** Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  /** In UTF-16 code units, as editors count. */
  readonly column: number;
}

export interface Location {
  /** A project path, or a library path, which starts with `std:`. */
  readonly path: string;
  readonly start: Position;
  readonly end: Position;
}

export interface Excerpt extends Location {
  /** The whole line on which the location starts. */
  readonly lineText: string;
}

export interface TextEdit {
  readonly location: Location;
  readonly text: string;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly location: Excerpt;
  readonly label?: string;
  readonly related: readonly { readonly location: Excerpt; readonly label: string }[];
  readonly notes: readonly string[];
  /** A guess, such as at a misspelt name, is not to be applied unseen. */
  readonly fix?: { readonly title: string; readonly edits: readonly TextEdit[]; readonly isGuess?: boolean };
}

export interface SourceOptions {
  /** Asked for a path that an import needs and `files` lacks. */
  readonly readFile?: (path: string) => string | undefined;
}

export interface CheckOptions extends SourceOptions {
  /** Also finds what only instantiating the program shows, such as a failed `constrained`. Default: false. */
  readonly instantiate?: boolean;
}

export interface CompileOptions extends SourceOptions {
  /** Whether the module will get a shared memory. Without one it runs on one thread. Default: false. */
  readonly threads?: boolean;
  /** Whether the engine has relaxed SIMD, which only an explicit `fma` uses. Default: false. */
  readonly relaxedSimd?: boolean;
  /** Default: true. */
  readonly optimize?: boolean;
  /** Checks every raw memory access and reports leaks. Default: false. */
  readonly checked?: boolean;
  /** Also give the IR and Wasm text of the user's functions. Default: false. */
  readonly inspect?: boolean;
  /**
   * Compiles the entry's tests, with assertions on, in place of its program. With `functions`, its `test_` functions
   * count even beside a `main`. Default: false.
   */
  readonly tests?: boolean | "functions";
  /**
   * For a host that shows each cell's output apart. A script then prints each `CellReport` as this text, the report in
   * JSON and a newline.
   */
  readonly cellMark?: string;
  /** Runs the evaluators of `search`. A program that searches cannot be compiled without it. */
  readonly tuning?: TuningHost;
}

export type CellReport =
  /** The cell that holds this line starts. */
  | { readonly line: number }
  /** The cell ended in an expression with a value. That is printed next, if `print` takes it. */
  | { readonly type: string; readonly isText: boolean };

export interface SourceFrame {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly functionName: string;
}

/** From `offset` in the module's bytes up to the next entry, code belongs to these user frames, innermost first. */
export interface CodeRange {
  readonly offset: number;
  readonly frames: readonly SourceFrame[];
}

/** A scalar's type, where `ptr` is a 32-bit address, or any vector. */
export type ExportedType = "bool" | `${"i" | "u"}${8 | 16 | 32 | 64}` | `f${16 | 32 | 64}` | "ptr" | "vector";

/** What Wasm's own types leave out. A caller must keep each argument within its type's range. */
export interface ExportSignature {
  readonly name: string;
  readonly params: readonly ExportedType[];
  readonly results: readonly ExportedType[];
}

/** A `test_` function of a file without `main`. Any other file that does something is one test, named `main`. */
export interface TestCase {
  readonly name: string;
  /** Of the name. */
  readonly location: Location;
}

/**
 * A compiled program.
 *
 * The module imports `kindling.memory` and host functions from `kindling`. It exports:
 * - `initialize()`: writes static data. Call it once for each memory, before anything else.
 * - `main(): i32`: runs the program on the main thread's stack and gives its exit status. With `tests`, it takes the
 *   index of the one to run.
 * - `startThread(entry, argument, stackLow, stackHigh)`: on another instance, calls the function
 *   pointer `entry(argument)` on that stack.
 * - Any `@export` functions, and with them `initializeGlobals(): i32`, which does that part of `main` alone.
 *
 * When its own stack runs out it calls the import `kindling.stack_overflow()`.
 */
export interface Program {
  readonly wasm: Uint8Array<ArrayBuffer>;
  /** The memory import takes any maximum up to 65,536 pages. */
  readonly memory: { readonly initialPages: number; readonly shared: boolean };
  /** Of `main`, `initializeGlobals` and the `@export` functions. */
  readonly signatures: readonly ExportSignature[];
  /** Sorted by offset. */
  readonly codeRanges: readonly CodeRange[];
  /** If it was compiled with `tests`. */
  readonly tests?: readonly TestCase[];
}

/** Text in which each line knows the source line that it came from. */
export type Listing = readonly {
  readonly text: string;
  readonly source?: { path: string; line: number };
  /** On a function's first line: its name, which is the same in every listing. */
  readonly startsFunction?: string;
}[];

export interface Inspection {
  readonly irBefore: Listing;
  readonly irAfter: Listing;
  readonly wasmText: Listing;
}

export type Phase = "syntax" | "check" | "ownership" | "elaborate" | "optimize" | "emit";

export interface CompileResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly edition: EditionChoice;
  /** Absent when there are errors. */
  readonly program?: Program;
  readonly milliseconds: Readonly<Record<Phase, number>>;
  readonly inspection?: Inspection;
  /** Set when running the program would do nothing, and says why. It is no fault in a module that only exports. */
  readonly idleness?: Diagnostic;
}

/** Keeps the checked library between calls, so make one and reuse it. */
export interface Compiler {
  /** Finds errors without loading Binaryen or running anything but compile-time code. */
  check(project: Project, options?: CheckOptions): readonly Diagnostic[];
  compile(project: Project, options?: CompileOptions): Promise<CompileResult>;
  /** The edition that the project would have if it named none. One that it names stays if the program is at home in it. */
  chooseEdition(project: Project, options?: SourceOptions): EditionChoice;
  /** Another edition in which the program is just as valid, but may do something else. */
  rivalEdition(project: Project, options?: SourceOptions): Edition | undefined;
  /** Gives the project's files as edition 1.2 writes them. It changes nothing itself. */
  upgrade(project: Project, options?: SourceOptions): Upgrade;
  /** Loads Binaryen and checks the common parts of an edition's library ahead of the first `compile`. */
  warmUp(edition?: Edition): Promise<void>;
  readonly editor: EditorQueries;
}
