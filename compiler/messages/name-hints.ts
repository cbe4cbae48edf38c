/** Explains an unknown name: a misspelling, a missing import, or one from Python or newer Mojo. */
import type { ModuleDecl } from "../model/declarations.ts";
import { type ProblemDetails, replaceWith } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { isPrivateName } from "./spelling.ts";
import { isLater, wordsAt } from "./vocabulary.ts";

/** A "did you mean" for a misspelled name, if one of the known names is close. */
export function didYouMean(name: string, span: Span, known: Iterable<string>): ProblemDetails | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) continue;
    if (candidate.startsWith("_") && !name.startsWith("_")) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance && distance < name.length) [best, bestDistance] = [candidate, distance];
  }
  if (best === undefined) return undefined;
  return {
    label: `did you mean '${best}'?`,
    fix: { ...replaceWith(span, best, `Change it to '${best}'`), isGuess: true },
  };
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows: number[][] = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const NEWER_NAMES: ReadonlyMap<string, string> = new Map([
  ["UnsafePointer", "Pointer"],
  ["IndexList", "StaticIntTuple"],
  ["StringSlice", "StringRef"],
  ["StringSpan", "StringRef"],
  ["StaticString", "StringLiteral"],
  ["InlineArray", "StaticTuple[size, T]"],
  ["UInt", "UInt64"],
  ["Byte", "UInt8"],
  ["Writable", "Stringable"],
  ["ImplicitlyCopyable", "Copyable"],
  ["perf_counter_ns", "now"],
  ["simd_width_of", "simdwidthof"],
  ["size_of", "sizeof"],
  ["alloc", "Pointer[T].alloc"],
  ["Span", "Buffer"],
]);

const PYTHON_NAMES: ReadonlyMap<string, string> = new Map([
  ["float", "write 'Float64'"],
  ["bool", "write 'Bool'"],
  ["list", "write 'DynamicVector[T]', or 'object([])' for items of any type"],
  ["dict", "write 'Dict[K, V]', from 'collections'"],
  ["set", "write 'Set[T]', from 'collections'"],
  ["tuple", "write 'Tuple[A, B]'"],
  ["enumerate", "loop over 'range(len(items))' and index the items"],
  ["zip", "loop over 'range(len(a))' and index both"],
  ["sorted", "sort in place with 'sort', from 'algorithm.sort'"],
  ["isinstance", "types are known at compile time, so overload the function instead"],
  ["type", "types are known at compile time"],
  ["super", "structs do not inherit; hold the other struct in a field"],
  ["__name__", "put the program in 'fn main():', which runs by itself"],
  ...["Exception", "ValueError", "TypeError", "RuntimeError", "IndexError", "KeyError", "ZeroDivisionError"].map(
    (name): [string, string] => [name, "write 'Error'"],
  ),
]);

/** Where today's Mojo has another answer. */
const LATER_PYTHON_NAMES: ReadonlyMap<string, string> = new Map([
  ["int", "write 'Int'"],
  ["str", "write 'String'"],
  ["list", "write 'List'"],
  ["dict", "write 'Dict'"],
  ["set", "write 'Set', from 'std.collections'"],
  ["sorted", "sort in place with 'sort'"],
  ["sum", "add the items up in a loop"],
  ["type", "write 'type_of'"],
  ["__name__", "put the program in 'def main():', which runs by itself"],
]);

const PYTHON_MODULES: ReadonlySet<string> = new Set(
  (
    "numpy pandas matplotlib scipy sklearn sympy torch tensorflow PIL requests json re itertools functools typing " +
    "dataclasses datetime string fractions decimal statistics heapq bisect csv timeit copy operator enum abc asyncio"
  ).split(" "),
);

/** What a search for an unknown name found: the library module that declares it, and the names that do exist. */
export interface NameSearch {
  /** Where an import would go. */
  readonly top?: Span;
  readonly home: string | undefined;
  readonly known: Iterable<string>;
}

export function nameHint(span: Span, name: string, { home, known, top }: NameSearch): ProblemDetails {
  if (home && isPublicModule(home)) {
    const line = `from ${home} import ${name}`;
    const fix = replaceWith(top ?? { file: span.file, start: 0, end: 0 }, `${line}\n`, `Add '${line}'`);
    return { label: `it is in the module '${home}'`, fix };
  }
  const python = (isLater(span) && LATER_PYTHON_NAMES.get(name)) || PYTHON_NAMES.get(name);
  if (python) return { label: `this is Python's; in Mojo, ${python}` };
  return newerNameDetails(name, span) ?? didYouMean(name, span, known) ?? { label: "not found in this scope" };
}

function isPublicModule(name: string): boolean {
  return !name.split(".").some(isPrivateName);
}

function newerNameDetails(name: string, span: Span): ProblemDetails | undefined {
  const older = isLater(span) ? undefined : NEWER_NAMES.get(name);
  return older === undefined ? undefined : { label: `this is from newer Mojo; in the Mojo of 2023, write '${older}'` };
}

export function importHint(name: ast.Identifier, { home, known }: NameSearch): ProblemDetails | undefined {
  if (home && isPublicModule(home)) return { label: `it is in the module '${home}'` };
  return newerNameDetails(name.text, name.span) ?? didYouMean(name.text, name.span, known);
}

/** What a search for an unknown module found. */
export interface ModuleSearch {
  /** Whether the project has a Python file of that name. */
  readonly isPython: boolean;
  /** The module of the project that declares all that is imported. */
  readonly home: string | undefined;
  readonly known: readonly string[];
  /** Costly, so it is asked only about a name that is close. */
  mayBeMeant(name: string): boolean;
}

export function moduleHint(
  path: ast.ModulePath,
  { isPython, home, known, mayBeMeant }: ModuleSearch,
): ProblemDetails | undefined {
  const [first] = path.parts;
  if (home)
    return { label: `what it imports is in '${home}'`, fix: replaceWith(path.span, home, `Change it to '${home}'`) };
  if (!first || path.relativeLevel > 0) return undefined;
  const name = path.parts.map((part) => part.text).join(".");
  if (PYTHON_MODULES.has(first.text) || isPython) {
    return {
      label: "this is a Python module, and 'import' finds only Mojo modules",
      notes: [
        `write 'from ${wordsAt(path.span).library}python import Python', and in a function: ${isLater(path.span) ? "var" : "let"} ${first.text} = Python.import_module("${name}")`,
      ],
    };
  }
  const close = known.filter((other) => isPublicModule(other) && didYouMean(name, path.span, [other]));
  return didYouMean(name, path.span, close.filter(mayBeMeant));
}

/** Before the first statement, so that a licence and the docstring stay on top. */
export function placeForImports({ syntax }: ModuleDecl, { file }: Span): Span {
  const first = syntax?.cells.flatMap(({ body }) => body)[0];
  const span = (first && "decorators" in first && first.decorators?.[0]?.span) || first?.span || { file, start: 0 };
  // The statement may count in an earlier text of the file than the name does.
  return { file: span.file, start: span.start, end: span.start };
}
