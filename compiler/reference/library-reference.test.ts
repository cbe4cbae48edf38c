import { expect, test } from "vitest";
import { libraryReference } from "./library-reference.ts";

const reference = (files, edition = "0.5") => libraryReference(edition, new Map(Object.entries(files)));
const namesByModule = (modules) =>
  Object.fromEntries(modules.map(({ name, items }) => [name, items.map((i) => i.name)]));

test("each name is listed once, under the shortest public path to it", () => {
  const modules = reference({
    "builtin/__init__.mojo": "from .text import Text\nfrom geo import area",
    "builtin/text.mojo": "struct Text: pass\nfn internal(): pass",
    "geo/__init__.mojo": "from .all import *",
    "geo/all.mojo": "from .flat import area\nfrom . import *",
    "geo/flat.mojo":
      "from builtin.text import Text\nfrom ._solid import volume, _half\nfn area(): pass\nfn rare(): pass",
    "geo/_solid.mojo": "fn volume(): pass\nfn _half(): pass\nfn unused(): pass",
  });
  expect(namesByModule(modules)).toEqual({ "builtin.text": ["Text"], geo: ["area"], "geo.flat": ["rare", "volume"] });
  expect(modules.flatMap(({ items }) => items.filter((item) => item.needsImport).map((item) => item.name))).toEqual([
    "rare",
    "volume",
  ]);
});

test("signatures, docstrings, overloads and editions are kept, and what is private is not", () => {
  const [{ doc, items }] = reference({
    "box.mojo": `"""Boxes."""
@value
struct Box[T: AnyType](Sized):
    """Holds one value."""
    var item: T
    """The value."""
    var _secret: Int
    @always_inline
    @staticmethod
    fn of[
        n: Int -> m: Int
    ](owned a: T, /, b: Int = 2, *, c: Int) raises -> Self:
        """Makes one."""
        pass
    @__when("assertions_raise")
    def of(): pass
    fn __init__(inout self, *, _adopting: T): pass
    fn __init__(inout self, raw: __mlir_type.index): pass
`,
  });
  expect(doc).toBe("Boxes.");
  expect(items[0].declarations).toEqual([
    { signature: "@value struct Box[T: AnyType](Sized)", doc: "Holds one value." },
  ]);
  expect(items[0].members.map(({ declarations }) => declarations)).toEqual([
    [{ signature: "var item: T", doc: "The value." }],
    [
      {
        signature: "@staticmethod fn of[n: Int -> m: Int](owned a: T, /, b: Int = 2, *, c: Int) raises -> Self",
        doc: "Makes one.",
      },
      { signature: "def of()", doc: "", editions: ["0.7"] },
    ],
  ]);
});

test("the standard library's reference has its well-known names", () => {
  const names = namesByModule(libraryReference("0.5"));
  expect(names.math).toContain("sqrt");
  expect(names.algorithm).toContain("parallelize");
  expect(names["builtin.simd"]).toContain("Float32");
});

test("today's library is listed by its import paths, with today's forms", () => {
  const take = "def take[T: Movable, //, n: Int](ref self, *, var x: T) raises E -> ref[self] T where n > 0";
  const modules = reference(
    {
      "math/__init__.mojo": "fn old(): pass",
      "kindling/display/__init__.mojo": "def plot(): pass",
      "std/box/__init__.mojo": "from .box import Box\n@deprecated(use=Box)\ncomptime Crate[T: AnyType] = Box[T]",
      "std/box/_lid.mojo": "trait _Lidded:\n    def open(self): pass\n    def take(self): pass",
      "std/box/box.mojo": `from ._lid import _Lidded\nstruct Box[T: AnyType](_Lidded, Copyable where conforms_to(T, Copyable), not Movable):\n    ${take}: ...`,
    },
    "1.2",
  );
  expect(namesByModule(modules)).toEqual({ display: ["plot"], "std.box": ["Box", "Crate"] });
  const entries = modules[1].items.flatMap((item) => [item, ...item.members]);
  expect(entries.map(({ declarations }) => declarations[0].signature)).toEqual([
    "struct Box[T: AnyType](Copyable where conforms_to(T, Copyable), not Movable)",
    take,
    "def open(self)",
    "@deprecated(use=Box) comptime Crate[T: AnyType] = Box[T]",
  ]);
});

test("every module and public name of std has a docstring", () => {
  const undocumented = (path, { name, declarations }) =>
    declarations.some(({ doc }) => doc === "") ? [`${path}.${name}`] : [];
  // The language says what a special method does.
  const needsOne = ({ name }) => name === "__init__" || !name.startsWith("__");
  const modules = libraryReference("1.2");
  const missing = modules.flatMap(({ name: module, doc, items }) => [
    ...(doc === "" ? [module] : []),
    ...items.flatMap((item) => [
      ...undocumented(module, item),
      ...item.members.filter(needsOne).flatMap((member) => undocumented(`${module}.${item.name}`, member)),
    ]),
  ]);
  expect(namesByModule(modules)["std.testing"]).toContain("TestSuite");
  expect(missing).toEqual([]);
});

test("the editions of 2024 and 2025 list what they add to std", () => {
  const modules = libraryReference("25.7");
  expect(namesByModule(modules).builtin).toContain("int");
  expect(namesByModule(modules).builtin).not.toContain("print");
  const members = modules[1].items.find(({ name }) => name === "String").members;
  expect(members.map(({ name }) => name)).toContain("format_sequence");
});
