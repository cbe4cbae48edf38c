import { beforeAll, expect, test } from "vitest";
import { createKindling } from "../../package/node.ts";
import { loadModule } from "./loader.ts";

const SCALARS = ["Int8", "UInt8", "Int16", "UInt16", "Int32", "UInt32", "Float16", "Float32"];
const SOURCE = `${SCALARS.map((type) => `@export\nfn from${type}(x: ${type}) -> Float64:\n    return x.cast[DType.float64]()\n`).join("")}
@export
fn negate(x: Bool) -> Bool:
    return not x
@export
fn before32(x: UInt32) -> UInt32:
    return x - 1
@export
fn before64(x: UInt64) -> UInt64:
    return x - 1
@export
fn signed(x: Int) -> Int:
    return x - 1
@export
fn advance(address: DTypePointer[DType.uint8], by: Int) -> DTypePointer[DType.uint8]:
    return address + by
@value
@register_passable("trivial")
struct Pair:
    var unsigned: UInt32
    var signed: Int32
@export
fn pair(x: Int32) -> Pair:
    return Pair(x.cast[DType.uint32](), x)
@export
fn splat(x: Float32) -> SIMD[DType.float32, 4]:
    return x
@export
fn show(x: UInt8):
    print(x)
`;

let built = {};
let output = "";
beforeAll(async () => {
  const { program, diagnostics } = await createKindling({ keepWarm: false }).compile(SOURCE, { threads: false });
  expect(diagnostics).toEqual([]);
  const onOutput = (text) => (output += text);
  built = await loadModule(new URL("file:///unread.wasm"), program, { wasm: program.wasm, onOutput });
});

test("unsigned results and high pointers are not negative", () => {
  expect([built.before32(0), built.before64(0n), built.signed(0n)]).toEqual([2 ** 32 - 1, 2n ** 64n - 1n, -1n]);
  expect(built.advance(3e9, 5n)).toBe(3e9 + 5);
  expect(built.pair(-1)).toEqual([2 ** 32 - 1, -1]);
});

test.each([
  ["Int8", Int8Array],
  ["UInt8", Uint8Array],
  ["Int16", Int16Array],
  ["UInt16", Uint16Array],
  ["Int32", Int32Array],
  ["UInt32", Uint32Array],
  ["Float32", Float32Array],
])("an argument becomes a %s as it would in a typed array", (type, TypedArray) => {
  const values = [0, -1, 1.7, 128, 300, -129, 40_000, 70_000, 4e9, 2 ** 32 + 5];
  expect(values.map((value) => built[`from${type}`](value))).toEqual([...TypedArray.from(values)]);
});

test("a Float16 argument is rounded, ties to even", () => {
  const values = [0.1, 2049, 2051, -65519, 65520, 2 ** -25, 3 * 2 ** -25, -0, Number.NaN];
  const halves = [0.0999755859375, 2048, 2052, -65504, Infinity, 0, 2 ** -23, -0, Number.NaN];
  expect(values.map((value) => built.fromFloat16(value))).toEqual(halves);
});

test("a Bool argument is its truth", () => {
  expect([false, true, 0, 2, 256].map((value) => built.negate(value))).toEqual([1, 0, 1, 0, 0]);
});

test("a function with no result gives none", () => {
  expect([built.show(300), output]).toEqual([undefined, "44\n"]);
});

test("a vector is refused by name", () => {
  expect(() => built.splat(1)).toThrow("'splat' takes or gives a SIMD vector");
});
