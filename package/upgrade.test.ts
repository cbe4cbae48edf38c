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
`,
};

test.each(Object.keys(PROGRAMS))("a program of %s does the same once it is upgraded", async (edition) => {
  const project = { files: { "main.mojo": PROGRAMS[edition] }, entry: "main.mojo", edition };
  const { files, remaining } = kindling.compiler.upgrade(project);
  const { text } = files["main.mojo"];
  expect(remaining, text).toEqual([]);
  expect(text.match(/#.*/g)).toEqual(PROGRAMS[edition].match(/#.*/g));
  const before = await kindling.run(project, { optimize: false });
  const after = await kindling.run({ ...project, files: { "main.mojo": text }, edition: "1.2" }, { optimize: false });
  expect([after.diagnostics, after.outcome.status, after.stdout]).toEqual([[], 0, before.stdout]);
});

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
