// What the passes achieve, read from the optimized IR. That they keep a program's meaning is tested elsewhere.
import { expect, test } from "vitest";
import { createCompiler } from "../index.ts";

const compiler = createCompiler();

const PRELUDE = `
from sys import argv
from algorithm import parallelize
from utils.static_tuple import StaticTuple

alias Floats = DTypePointer[DType.float32]

struct Grid:
    var data: Floats
    var width: Int

    fn __init__(inout self, width: Int):
        self.data = Floats.alloc(width * width)
        self.width = width
`;

/** The optimized text of `subject` and of the functions made from it. `n` is unknown to the compiler. */
async function optimized(subject, call = "print(subject(n))") {
  return optimizedProgram(`${PRELUDE}\n@no_inline${subject}\nfn main():\n    let n = len(argv())\n    ${call}\n`);
}

async function optimizedProgram(source) {
  const { diagnostics, inspection } = await compiler.compile(
    { files: { "main.mojo": source }, entry: "main.mojo" },
    { inspect: true },
  );
  expect(diagnostics).toEqual([]);
  const functions = inspection.irAfter
    .map(({ text }) => `${text}\n`)
    .join("")
    .split(/^(?=fn )/m);
  return functions.filter((text) => !/^fn (main|start)\b/.test(text)).join("");
}

/** The blocks that branch back to themselves. */
function innerLoops(text) {
  return text
    .split(/^(?=block)/m)
    .filter((block) => new RegExp(`branch .*${block.match(/^block\d+/)?.[0]}\\(`).test(block));
}

test("a dynamic value that stays an integer loses its tests of kind", async () => {
  const text = await optimized(
    `
def subject(n: Int) -> Int:
    value = object(n)
    steps = object(0)
    while value > 1:
        value = value // 2 if value % 2 == 0 else 3 * value + 1
        steps += 1
    return int(steps)`,
    "try:\n        print(subject(n))\n    except:\n        pass",
  );
  expect(text).toMatch(/mul %\d+, 3/);
  expect(text).not.toMatch(/call (?!subject)/);
});

test("the checks of an index with a stride are made in front", async () => {
  const text = await optimizedProgram(`
from std.sys import argv

@no_inline
def subject(mut flags: List[Bool], start: Int, step: Int):
    for i in range(start, len(flags), step):
        flags[i] = False

def main():
    var flags = List(length=len(argv()), fill=True)
    subject(flags, len(flags) - 1, len(flags) + 1)
    print(flags[0])`);
  // Only a loop that has lost its index stores through a parameter of its header.
  expect(text).toMatch(/^block\d+\(.*(%\d+): ptr.*\n.*\n {2}store \[\1\], false/m);
});

test("structs, closures and small loops fold away", async () => {
  const text = await optimized(`
fn subject(n: Int) -> Int:
    var numbers = StaticTuple[3, Int](1, 2, 3)
    var total = 0
    @parameter
    fn add(i: Int):
        total += numbers[i]
    for i in range(3):
        add(i)
    return total + n`);
  expect(text.trim().split("\n").slice(2)).toEqual(["  %1: i64 = add %0, 6", "  return %1"]);
});

test("a constant argument moves into its function, and out of the signature", async () => {
  const text = await optimized("\nfn subject(n: Int, base: Int) -> Int:\n    return n % base", "print(subject(n, 8))");
  expect(text).toContain("fn subject(i64) -> i64");
  expect(text).toContain("and %0, 7");
});

test("a loop that does nothing is removed", async () => {
  expect(
    await optimized("\nfn subject(n: Int) -> Int:\n    for i in range(n):\n        pass\n    return n"),
  ).not.toContain("branch");
});

test("a small function is inlined where it is given a constant to divide by", async () => {
  const text = await optimizedProgram(`${PRELUDE}
fn residues(n: Int, modulus: Int) -> Int:
    var total = 0
    for i in range(n):
        total = (total * 31 + i) % modulus
        print(total)
    return total
@no_inline
fn subject(n: Int) -> Int:
    return residues(n, 7) + residues(n, 11)
fn main():
    print(subject(len(argv())))
`);
  expect(text).not.toContain("residues");
});

test("a character taken from a string needs no allocation", async () => {
  const subject =
    "\nfn subject(text: String, n: Int) -> Bool:\n    var same = True\n    for i in range(n):\n        same &= text[i] == text[0]\n    return same";
  expect(await optimized(subject, "print(subject(argv()[0], n))")).not.toContain("_allocate");
});

test("a field that a loop updates stays in a register", async () => {
  const text = await optimized(
    `
fn subject(inout grid: Grid, n: Int):
    for i in range(n):
        grid.width = grid.width * 3 + 1
        grid.data[i * i] = 0`,
    "var grid = Grid(n)\n    subject(grid, n)",
  );
  const [loop] = text.split(/^(?=block)/m).filter((block) => block.includes("mul"));
  expect(loop.match(/load|store/g)).toEqual(["store"]);
});

test("fields are hoisted and the loop is vectorized, also behind parallelize", async () => {
  const text = await optimized(
    `
fn subject(result: Grid, source: Grid):
    @parameter
    fn row(y: Int):
        for x in range(result.width):
            result.data[y * result.width + x] += source.data[y * source.width + x]
    parallelize[row](result.width)`,
    "subject(Grid(n), Grid(n))",
  );
  expect(text).toMatch(/f32x4 = add/);
  expect(innerLoops(text).join("")).not.toMatch(/(i64|ptr) = load|= mul/);
  expect(text, "no test for overlap is needed").not.toMatch(/u32 = convert/);
});

/** A 1.2 function of lists of any length. */
function optimizedOnLists(body) {
  return optimizedProgram(`# edition: 1.2
from std.sys import argv

@no_inline
def subject(mut xs: List[Int32], rows: List[List[Int32]], n: Int):${body}

def main():
    var n = len(argv())
    var xs = List[Int32](length=n, fill=1)
    subject(xs, [xs.copy() for _ in range(n)], n)
    print(xs[0])
`);
}

test("a loop over lists is vectorized, with its checks of the indices made in front", async () => {
  const text = await optimizedOnLists(`
    for y in range(n):
        for x in range(1, n):
            xs[x] += rows[y][x - 1]`);
  expect(text).toMatch(/i32x4 = add/);
});

test("a loop up to a list's length needs no check at all", async () => {
  const text = await optimizedOnLists(`
    for i in range(len(xs)):
        xs[i] *= 3`);
  expect(text).toMatch(/i32x4 = mul/);
  expect(text).not.toContain("_report_index");
});

test("an integer sum is taken by lanes, and a floating-point one is not", async () => {
  const sum = (type) =>
    optimized(
      `
fn subject(values: DTypePointer[DType.${type}], n: Int) -> SIMD[DType.${type}, 1]:
    var total: SIMD[DType.${type}, 1] = 0
    for i in range(n):
        total += values[i]
    return total`,
      `print(subject(DTypePointer[DType.${type}].alloc(n), n))`,
    );
  expect(await sum("int32")).toMatch(/i32x4 = add/);
  expect(await sum("float32")).not.toMatch(/x4/);
});

test("a counter is divided without the corrections for a negative number", async () => {
  const text = await optimized(`
fn subject(n: Int) -> Int:
    var total = 0
    for i in range(1000):
        total = total * n + i % 7
    return total`);
  expect(text).toMatch(/u32 = rem %\d+, 7/);
});

test("a long loop in a function that is called once can be entered again", async () => {
  const loop = (count) =>
    `\nfn subject(n: Int) -> Int:\n    var x = n\n    for i in range(${count}):\n        x = x * x + i\n    return x`;
  expect((await optimized(loop("n"))).match(/call subject\.loop/g)).toHaveLength(2);
  expect(await optimized(loop("100"))).not.toContain("subject.loop");
});

test("a recursive function does not call itself for a base case", async () => {
  const source = `
fn count(n: Int) -> Int:
    if n < 2:
        return 1
    return count(n - 1) + count(n - 3)`;
  const text = await optimized(`\nfn subject(n: Int) -> Int:\n    return count(n)\n${source}`);
  const body = text.split(/^(?=fn )/m).find((fn) => fn.startsWith("fn count"));
  // One test on entry, one for each of the two inlined calls, and one before each of the four that remain.
  expect(body.match(/ = (lt|ge|gt|le) /g)).toHaveLength(7);
  expect(body.match(/call count/g)).toHaveLength(4);
});

test("a long chain of calls takes no JavaScript stack", async () => {
  const links = Array.from({ length: 1000 }, (_, at) => `fn f${at + 1}(n: Int) -> Int:\n    return f${at}(n) + 1\n`);
  const text = await optimized(
    `\nfn subject(n: Int) -> Int:\n    return f1000(n)\nfn f0(n: Int) -> Int:\n    return n\n${links.join("")}`,
  );
  expect(text).toContain("add %0, 1000");
});

test("a loop over a list is vectorized, though its references find their elements through the list", async () => {
  const text = await optimized(
    "\nfn subject(inout values: List[Float32]):\n    for value in values:\n        value[] *= 3",
    "var values = List[Float32](1) * n\n    subject(values)\n    print(values[0])",
  );
  expect(innerLoops(text).join("")).toMatch(/x4 = mul/);
});
