/** Explains names that are unknown here because they come from Python, from newer Mojo, or need an import. */
import type { ModuleDecl } from "../model/declarations.ts";
import { type ProblemDetails, replaceWith } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { namesInModule } from "./lookup.ts";
import type { Session } from "./session.ts";
import { didYouMean } from "./suggest.ts";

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

const PYTHON_MODULES: ReadonlySet<string> = new Set(
  (
    "numpy pandas matplotlib scipy sklearn sympy torch tensorflow PIL requests json re itertools functools typing " +
    "dataclasses datetime string fractions decimal statistics heapq bisect csv timeit copy operator enum abc asyncio"
  ).split(" "),
);

export function unknownNameDetails(
  session: Session,
  name: string,
  span: Span,
  visible: readonly string[],
): ProblemDetails {
  const home = libraryHome(session, name);
  if (home) {
    const line = `from ${home} import ${name}`;
    const fix = replaceWith({ file: span.file, start: 0, end: 0 }, `${line}\n`, `Add '${line}'`);
    return { label: `it is in the module '${home}'`, fix };
  }
  const python = PYTHON_NAMES.get(name);
  if (python) return { label: `this is Python's; in Mojo, ${python}` };
  return newerNameDetails(name) ?? didYouMean(name, span, visible) ?? { label: "not found in this scope" };
}

function newerNameDetails(name: string): ProblemDetails | undefined {
  const older = NEWER_NAMES.get(name);
  return older === undefined ? undefined : { label: `this is from newer Mojo; in the Mojo of 2023, write '${older}'` };
}

export function unknownImportDetails(
  session: Session,
  module: ModuleDecl,
  name: ast.Identifier,
): ProblemDetails | undefined {
  const home = module.isLibrary ? libraryHome(session, name.text) : undefined;
  if (home) return { label: `it is in the module '${home}'` };
  return newerNameDetails(name.text) ?? didYouMean(name.text, name.span, namesInModule(session, module));
}

export function unknownModuleDetails(session: Session, path: ast.ModulePath): ProblemDetails | undefined {
  const [first] = path.parts;
  if (!first || path.relativeLevel > 0) return undefined;
  const name = path.parts.map((part) => part.text).join(".");
  const isProjectPython = session.project.readFile(`${name.replaceAll(".", "/")}.py`) !== undefined;
  if (PYTHON_MODULES.has(first.text) || isProjectPython) {
    return {
      label: "this is a Python module, and 'import' finds only Mojo modules",
      notes: [
        `write 'from python import Python', and in a function: let ${first.text} = Python.import_module("${name}")`,
      ],
    };
  }
  return didYouMean(name, path.span, [...session.librarySources.keys()].map(moduleName));
}

function moduleName(path: string): string {
  return path.replace(/(\/__init__)?\.mojo$/, "").replaceAll("/", ".");
}

/** The public library module that declares a name. A search of the text spares parsing the whole library. */
function libraryHome(session: Session, name: string): string | undefined {
  if (!/^[A-Za-z]\w*$/.test(name)) return undefined;
  const declares = new RegExp(`^(?:fn|struct|trait|alias) ${name}\\b`, "m");
  const reexports = new RegExp(`\\b${name}\\b|import \\*`);
  const homes: string[] = [];
  for (const [path, text] of session.librarySources) {
    if (!declares.test(text)) continue;
    const [folder] = path.split("/");
    if (reexports.test(session.librarySources.get(`${folder}/__init__.mojo`) ?? "")) homes.push(folder);
    else if (!/\/_(?!_init)/.test(path)) homes.push(moduleName(path));
  }
  return homes.includes("math") ? "math" : homes[0];
}
