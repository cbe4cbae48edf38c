import { beforeAll, describe, expect, test } from "vitest";
import { interpret } from "../interpret/interpret.ts";
import { analyzeCfg, dominates } from "../ir/cfg.ts";
import { makeValue } from "../ir/ir.ts";
import { I32, I64, irType, PTR, U8, VOID } from "../ir/types.ts";
import { branch, constant, edgeTo, jump, makeSlot } from "../optimize/edit/build.ts";
import {
  addBlock,
  addressOf,
  dataBlock,
  declareFunction,
  instantiate,
  originAtLine,
  straightFunction,
} from "../testing/ir.ts";
import { pick, seededRandom } from "../testing/random.ts";
import { createEmitter } from "./emit.ts";

beforeAll(async () => void (await createEmitter()));

/** Forward edges at random, then back edges to dominators. Each edge permutes the values, and loops spend fuel. */
function randomGraph(random, size) {
  const params = [I64, I64, I64, I64];
  const fn = declareFunction(params, [I64]);
  const nodes = Array.from({ length: size }, () => addBlock(fn, params));
  const forward = (at) => nodes[Math.min(size - 1, at + 1 + random(4))][0];
  for (const [at, [block, b]] of nodes.entries()) {
    const [fuel, x, y, z] = block.params;
    const mixed = b.binary("add", b.binary("mul", x, 31n), b.binary("xor", y, BigInt(at)));
    const args = () => [
      b.binary("sub", fuel, 1n),
      ...pick(random, [
        [mixed, y, z],
        [y, z, mixed],
        [z, x, y],
        [y, x, mixed],
      ]),
    ];
    if (at === size - 1) block.terminator = { kind: "return", values: [b.binary("sub", mixed, z)] };
    else if (random(4) === 0) block.terminator = jump(forward(at), args());
    else
      block.terminator = branch(
        b.compare("lt", b.binary("and", mixed, 6n), 3n),
        edgeTo(forward(at), args()),
        edgeTo(forward(at), args()),
      );
  }
  // Values that live across blocks: each block also mixes in one from a block that dominates it.
  const { blocks, dominator } = analyzeCfg(fn);
  for (const block of blocks.slice(1)) {
    let above = dominator[block.id];
    while (above > 0 && random(3) > 0) above = dominator[above];
    const [mixing] = block.instructions.filter(({ op }) => op === "xor");
    mixing.args[1] = pick(random, [...blocks[above].params, ...blocks[above].instructions.slice(0, 3)]);
  }
  for (const [block, b] of nodes.slice(1, -1)) {
    const cfg = analyzeCfg(fn);
    if (block.id < 0 || block.terminator.kind !== "jump") continue;
    const header = pick(
      random,
      cfg.blocks.slice(1).filter((other) => dominates(cfg, other, block)),
    );
    const { edge } = block.terminator;
    const goesBack = b.compare("gt", block.params[0], b.binary("and", block.params[1], 63n));
    const back = edgeTo(header, [...edge.args]);
    block.terminator = random(2) ? branch(goesBack, back, edge) : branch(b.not(goesBack), edge, back);
  }
  return fn;
}

/** `if x == 0 and y: ... elif x == 1 and y: ...`, where each `else` has a join of its own. */
function longChain(length) {
  const fn = declareFunction([I32, I32], [I32]);
  let [test, b] = addBlock(fn, fn.params);
  const [x, y] = test.params;
  const [end] = addBlock(fn, [I32]);
  end.terminator = { kind: "return", values: end.params };
  let join = end;
  for (let index = 0; index < length; index++) {
    const [[second, c], [next, d], [inner, e]] = [addBlock(fn), addBlock(fn), addBlock(fn, [I32])];
    test.terminator = branch(b.compare("eq", x, BigInt(index)), edgeTo(second), edgeTo(next));
    second.terminator = branch(c.compare("ne", y, 0n), edgeTo(inner, [constant(I32, 0n)]), edgeTo(next));
    inner.terminator = jump(join, [e.binary("add", inner.params[0], 1n)]);
    [test, b, join] = [next, d, inner];
  }
  test.terminator = jump(join, [constant(I32, BigInt(-length))]);
  return fn;
}

describe.each([true, false])("control flow, optimize: %s", (optimize) => {
  test("random reducible graphs give what the interpreter does", async () => {
    const random = seededRandom(7);
    const graphs = Array.from({ length: 80 }, () => randomGraph(random, 3 + random(40)));
    const { exports } = await instantiate({ ...graphs }, { optimize });
    for (const [at, fn] of graphs.entries()) {
      const args = [100n, BigInt(random(99)), BigInt(random(99)), BigInt(random(99))];
      const { results } = interpret(
        fn,
        args.map((arg) => [arg]),
        { ensureBody() {} },
      );
      expect([[exports[at](...args)]]).toEqual(results);
    }
  });

  test("long chains of branches and of terms need no deep recursion", async () => {
    const sum = straightFunction([I64], (b, x) => [
      Array.from({ length: 20_000 }).reduce((total) => b.binary("add", total, x), x),
    ]);
    const { exports } = await instantiate({ chain: longChain(2000), sum }, { optimize });
    expect([exports.chain(1500, 1), exports.chain(1500, 0), exports.sum(2n)]).toEqual([1501, 0, 40_002n]);
  });
});

test("calls carry several results, masks, and more parts than Wasm allows", async () => {
  const wide = irType("i64", 4096);
  const callee = straightFunction([wide, irType("bool", 4), U8], (b, vector, mask, byte) => [
    b.binary("add", vector, 1n),
    b.not(mask),
    byte,
  ]);
  const caller = straightFunction([I64], (b, x) => {
    const mask = b.compare(
      "lt",
      makeValue("const", irType("i64", 4), [], [1n, 9n, 1n, 1n]),
      b.emit("splat", irType("i64", 4), [x]),
    );
    const [vector, flipped, byte] = b.call(callee, [b.emit("splat", wide, [x]), mask, constant(U8, 200n)]);
    return [b.extract(vector, 0), b.extract(vector, 4095), b.extract(flipped, 0), b.extract(flipped, 1), byte];
  });
  expect((await instantiate({ caller })).exports.caller(5n)).toEqual([6n, 6n, 0, 1, 200]);
});

test("static data is linked, cycles and function pointers included, and zeros cost nothing", async () => {
  const double = straightFunction([I32], (b, x) => [b.binary("mul", x, 2n)]);
  const [first, second] = [dataBlock([0, 0, 0, 0, 21, 0, 0, 0]), dataBlock(new Uint8Array(1 << 20), "global")];
  first.relocations.push({ offset: 0, target: { block: second, offset: 8 } });
  second.relocations.push({ offset: 8, target: { block: first, offset: 4 } }, { offset: 12, target: double });
  const main = straightFunction([], (b) => {
    const links = b.load(PTR, addressOf(first));
    const called = b.emit("callIndirect", VOID, [b.load(PTR, links, 4), b.load(I32, b.load(PTR, links))], [I32]);
    return [b.emit("result", I32, [called], 0), b.binary("sub", b.emit("heapBase", PTR, []), addressOf(second))];
  });
  const { exports, program } = await instantiate({ main });
  const [result, distance] = exports.main();
  expect(result).toBe(42);
  expect(distance).toBeGreaterThanOrEqual(1 << 20);
  expect(program.wasm.length).toBeLessThan(500);
});

test.each([true, false])("copies of any size may overlap, and touch nothing else; size known: %s", async (isKnown) => {
  const sizes = [...Array(35).keys(), 128, 129];
  const copies = sizes.map((size) =>
    straightFunction([PTR, PTR, I64], (b, destination, source, given) => {
      const count = isKnown ? constant(I64, BigInt(size)) : given;
      b.emit("copyBytes", VOID, [destination, source, count]);
      b.emit("fillBytes", VOID, [b.offset(source, 200), constant(U8, 250n), count]);
    }),
  );
  const { exports, view } = await instantiate({ ...copies });
  const bytes = new Uint8Array(view.buffer, view.byteLength - 400);
  for (const [at, size] of sizes.entries()) {
    for (const destination of [2, 4]) {
      bytes.set(bytes.map((_, index) => index));
      const expected = bytes
        .slice()
        .copyWithin(destination, 3, 3 + size)
        .fill(250, 203, 203 + size);
      exports[at](bytes.byteOffset + destination, bytes.byteOffset + 3, BigInt(size));
      expect(bytes).toEqual(expected);
    }
  }
});

test.each([true, false])("atomics, threads: %s", async (threads) => {
  const I8 = irType("i8");
  const main = straightFunction([], (b) => {
    const [cell, word] = [makeSlot(I8), makeSlot(I32)];
    b.emit("atomicStore", VOID, [cell, constant(I8, -3n)]);
    b.store(word, constant(I32, 1n));
    return [
      b.emit("atomicUpdate", I8, [cell, constant(I8, 2n)], "sub"),
      b.emit("atomicCompareExchange", I8, [cell, constant(I8, 0n), constant(I8, 1n)]),
      b.emit("atomicCompareExchange", I8, [cell, constant(I8, -5n), constant(I8, 7n)]),
      b.emit("atomicLoad", I8, [cell]),
      b.emit("atomicWait", I32, [word, constant(I32, 0n), constant(I64, -1n)]),
      b.emit("atomicWait", I32, [word, constant(I32, 1n), constant(I64, 1n)]),
      b.emit("atomicNotify", I32, [word, constant(I32, 1n)]),
    ];
  });
  expect((await instantiate({ main }, { threads })).exports.main()).toEqual([-3, -5, -5, 7, 1, 2, 0]);
});

describe("the shadow stack", () => {
  const withFrame = (slot, body) => straightFunction([PTR], (b, x) => body(b, makeValue("slot", PTR, [], slot), x));

  test("keeps frames apart and aligned, and is given back", async () => {
    const leaf = withFrame({ size: 4, align: 256 }, (b, slot) => {
      b.store(slot, constant(I32, 1n));
      return [b.binary("and", slot, 255n)];
    });
    const outer = withFrame({ size: 4, align: 4 }, (b, slot, x) => {
      b.store(slot, x);
      return [...b.call(leaf, [x]), b.load(PTR, slot), slot];
    });
    const { exports } = await instantiate({ outer });
    expect(exports.outer(9).slice(0, 2)).toEqual([0, 9]);
    expect(exports.outer(9)).toEqual(exports.outer(9));
  });

  test("overflows on a thread's own bounds", async () => {
    const entry = withFrame({ size: 1000, align: 4 }, (b, slot, x) => b.store(x, slot));
    const pointer = straightFunction([], () => [makeValue("function", PTR, [], entry)]);
    const { exports, view } = await instantiate({ pointer });
    const top = view.byteLength - 16;
    exports.startThread(exports.pointer(), top, top - 2000, top);
    expect(view.getUint32(top, true)).toBe(top - 1008);
    expect(() => exports.startThread(exports.pointer(), top, top - 500, top)).toThrow("stack overflow");
  });
});

describe("origins", () => {
  const library = straightFunction([I32], (b, x) => [b.binary("floorDiv", constant(I32, 7n), x)]);
  const main = straightFunction([I32, I32, PTR], (b, x, y, pointer) => {
    b.origin = originAtLine(2, originAtLine(9));
    const quotient = b.binary("floorDiv", constant(I32, 1n), x);
    b.origin = originAtLine(3);
    const [result] = b.call(library, [y]);
    b.origin = originAtLine(4);
    const loaded = b.load(I32, pointer);
    b.origin = originAtLine(5);
    return [b.binary("add", b.binary("add", quotient, loaded), result)];
  });

  test.each([
    [[0, 1, 0], [[2, 9]]],
    [
      [1, 0, 0],
      [[], [3]],
    ],
    [[1, 1, -8], [[4]]],
  ])("name the lines of a trap in main(%j)", async (args, expected) => {
    const { exports, program } = await instantiate({ main });
    const { stack } = await (async () => exports.main(...args))().catch((error) => error);
    const offsets = [...stack.matchAll(/wasm-function\[\d+\]:(0x\w+)/g)].map((match) => Number(match[1]));
    const ranges = offsets.map((offset) => program.codeRanges.findLast((range) => range.offset <= offset));
    expect(ranges.map((range) => range?.frames.map((frame) => frame.line) ?? [])).toEqual(expected);
  });

  test("mark the listing, which holds only the user's functions", async () => {
    const { wasmText } = (await createEmitter()).emit(
      { exports: new Map([["main", main]]) },
      { optimize: true, inspect: true },
    );
    const lineOf = (word) => wasmText.filter(({ text }) => text.includes(word)).map(({ source }) => source?.line);
    expect([lineOf("(func"), lineOf("i32.div_s"), lineOf("call"), lineOf("i32.load")]).toEqual([
      [undefined],
      [2],
      [3],
      [4],
    ]);
  });
});

test("a detour through a call is hinted as rare, and code ranges move with the code", async () => {
  const main = declareFunction([I32], [I32]);
  const [[entry, b], [detour, c], [end, d]] = [addBlock(main, [I32]), addBlock(main), addBlock(main)];
  const [x] = entry.params;
  entry.terminator = branch(b.compare("eq", x, 1n), edgeTo(detour), edgeTo(end));
  c.emit("callHost", VOID, [], "grow");
  detour.terminator = jump(end);
  d.origin = originAtLine(1);
  end.terminator = { kind: "return", values: [d.binary("rem", x, x)] };
  const { program } = await instantiate({ main }, {}, { grow() {} });

  const [section] = WebAssembly.Module.customSections(
    new WebAssembly.Module(program.wasm),
    "metadata.code.branch_hint",
  );
  // One function, number 1, with one hint: the `br_if` that skips the detour is likely.
  expect([...new Uint8Array(section)]).toEqual([1, 1, 1, expect.any(Number), 1, 1]);
  const I32_REM_S = 0x6f;
  expect(program.wasm[program.codeRanges[0].offset]).toBe(I32_REM_S);
});

test("a long run of loops reuses its locals", async () => {
  const main = { ...declareFunction([I64], [I64]), span: originAtLine(1).span };
  let [before] = addBlock(main, [I64]);
  for (let index = 0; index < 100; index++) {
    const [[loop, b], [after]] = [addBlock(main, [I64]), addBlock(main, [I64])];
    const next = b.binary("add", loop.params[0], before.params[0]);
    before.terminator = jump(loop, [constant(I64, 0n)]);
    loop.terminator = branch(b.compare("gt", next, 9n), edgeTo(after, [next]), edgeTo(loop, [next]));
    before = after;
  }
  before.terminator = { kind: "return", values: before.params };
  const { wasmText } = (await createEmitter()).emit(
    { exports: new Map([["main", main]]) },
    { optimize: false, inspect: true },
  );
  expect(wasmText.filter(({ text }) => text.includes("(local $")).length).toBeLessThan(6);
  expect((await instantiate({ main })).exports.main(4n)).toBe(12n);
});

test("masks that only meet vectors of one width are never converted", async () => {
  const vector = irType("f64", 8);
  const main = straightFunction([PTR], (b, pointer) => {
    b.origin = originAtLine(1);
    const x = b.load(vector, pointer);
    const mask = b.binary("and", b.compare("lt", x, 4n), b.not(b.compare("lt", x, 1n)));
    b.store(pointer, b.select(mask, x, b.binary("add", x, x)));
    return [b.emit("anyTrue", irType("bool"), [mask])];
  });
  const { wasmText } = (await createEmitter()).emit(
    { exports: new Map([["main", main]]) },
    { optimize: true, inspect: true },
  );
  const text = wasmText.map((line) => line.text).join("\n");
  expect(text).toContain("f64x2.lt");
  expect(text).not.toMatch(/shuffle|narrow|extend/);
});
