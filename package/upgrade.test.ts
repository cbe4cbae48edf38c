import { afterAll, expect, test } from "vitest";
import { createKindling } from "./node.ts";

const kindling = createKindling();
afterAll(() => kindling.dispose());

const PROGRAMS = {
  0.5: `from math import max, sqrt

# A point.
@register_passable("trivial")
struct Point[scale: Int]:
    var x: Int

    fn __init__(x: Int) -> Self:
        return Self {x: x * scale}  # scaled

    fn __str__(self) -> String:
        return "at " + String(self.x)

def bump(n: Int) -> Int:
    n += 1
    if n > 9:
        raise Error("too big")
    return n

def main():
    let point: Point[2] = 3
    var sizes = DynamicVector[Int](4)
    sizes.push_back(bump(point.x))
    if len(sizes) == 1:
        half = (sizes[0] + 2) / 2
    else:
        half = 0.0
    let data = DTypePointer[DType.int32].alloc(2)
    data[0] = sizes[0]
    data.store(1, 1)
    let text = String("kindling")
    print(point, half, data.simd_load[2](0) > 3, text[-1], text[:4], len(text), max(1, 2), sqrt(Float64(4)))
    data.free()
`,
  24.6: `def main():
    sizes = List[Int](1, 2)
    before = sizes
    for size in sizes:
        size[] *= 3
    print(str(sizes[-1] / before[-1]), int(2.5))
`,
  25.7: `fn main():
    var sizes = [1, 2]
    var rest = sizes[1:]
    rest.append(3)
    print(len(sizes) / len(rest))
    print("caf\\xc3\\xa9 \\360\\237\\224\\245 \\x41", "\\\\xff", r"\\xff")
`,
};

test.each(Object.entries(PROGRAMS))("a program of %s does the same once it is upgraded", expectSameAfterUpgrade);

async function expectSameAfterUpgrade(edition, source) {
  const project = { files: { "main.mojo": source }, entry: "main.mojo", edition };
  const { files, remaining } = kindling.compiler.upgrade(project);
  const { text } = files["main.mojo"];
  expect(remaining, text).toEqual([]);
  expect(text.match(/#.*/g)).toEqual(source.match(/#.*/g));
  const before = await kindling.run(project, { optimize: false });
  const after = await kindling.run({ ...project, files: { "main.mojo": text }, edition: "1.2" }, { optimize: false });
  expect([after.diagnostics, after.outcome.status, after.stdout]).toEqual([[], 0, before.stdout]);
}

const RETIRED = [
  [
    "0.5",
    `from algorithm import vectorize
from autotune import autotune, search
from benchmark import Benchmark
from math.bit import ctpop

alias Names = DynamicVector[String]
alias Version = fn () -> Int

@value
struct Shelf:
    var names: Names

    fn __init__(inout self):
        self.names = Names(8)

    fn add(inout self, name: String):
        self.names.push_back(name)

    fn finish(owned self) -> Names:
        return self.names^

fn version() -> Int:
    alias width = autotune(2, 4)
    return width

fn widest(versions: Pointer[Version], count: Int) -> Int:
    """Picks by what each gives."""
    return 0 if versions.load(0)() > versions.load(count - 1)() else count - 1

fn is_timed() -> Bool:
    @parameter
    fn nothing():
        pass

    return Benchmark(1, 2, 1000, max_time_ns=2000).run[nothing]() >= 0

fn main():
    alias best: Version
    search[Version, version, widest -> best]()
    var shelf = Shelf()
    shelf.add("a")
    shelf.add(shelf.names[0])
    let names = shelf^.finish()
    var n: Int32 = 1
    let bytes = DTypePointer[DType.int32].address_of(n).bitcast[DType.uint8]()
    let pair = (1, 2.5)
    print(best(), is_timed(), names.size, names[1], pair.get[1, FloatLiteral](), bytes.load(0), n, ctpop(7), math.sqrt(4))
    print(SIMD[DType.int8, 4](1, 2, 3, 4).slice[2](2), DType.int8.is_int8(), String("-").join(1, 2), Int(best().value))

    @parameter
    fn show[width: Int](i: Int):
        print(width, i)

    vectorize[2, show](3)
    vectorize[show, 2](3)
`,
  ],
  [
    "24.6",
    `from sys import os_is_macos, simdwidthof

alias width = simdwidthof[DType.float32]()

@value
struct Grid(StringableRaising):
    var cells: List[String]

    fn __str__(self) raises -> String:
        return self.cells[0]

    fn put(mut self, text: String):
        self.cells.append(text)

def main():
    var grid = Grid(List[String]("a"))
    grid.put(grid.cells[0])
    print(str(grid), grid.cells.size, width, os_is_macos(), DType.int16.sizeof())
`,
  ],
];

test.each(RETIRED)("what %s had of the library is written in today's way", expectSameAfterUpgrade);

test("what cannot be converted is listed, and a program with errors is left alone", () => {
  const upgrade = (source) =>
    kindling.compiler.upgrade({ files: { "a.mojo": source }, entry: "a.mojo", edition: "0.5" });
  expect(upgrade("let n = 1\ndef show(x):\n    pass\n")).toMatchObject({
    files: { "a.mojo": { changes: [{ removed: ["let n = 1"], added: ["var n = 1"] }] } },
    remaining: [{ location: { start: { line: 2 } } }],
  });
  expect(upgrade("let n = nothing\n")).toMatchObject({
    files: {},
    isRefused: true,
    remaining: [{ code: "unknown-name" }],
  });
});
