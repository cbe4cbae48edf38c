/**
 * Random IR in the elaborator's style, with every variable in a slot. It reaches shapes that generated Mojo seldom
 * does: overlapping arrays, pointers passed through memory and integers, and copies between unlike slots.
 */
import { type BinaryOp, type Block, type CompareOp, type IrFunction, makeValue, type Value } from "../../ir/ir.ts";
import { byteSize, I32, I64, type IrType, irType, isFloat, type Lane, PTR, U8, VOID } from "../../ir/types.ts";
import { addBlock, declareFunction, originAtLine } from "../../testing/ir.ts";
import { pick, type Random } from "../../testing/random.ts";
import { Builder, branch, constant, edgeTo, jump } from "../edit/build.ts";

/** A function stays within this many bytes after each of its pointers. */
export const ARRAY_BYTES = 1024;
const INDEX_MASK = 63n;

const TYPES = (["i64", "i64", "i32", "u8", "i16", "u32", "u64", "f32", "f64"] satisfies Lane[]).map((lane) =>
  irType(lane),
);
const INTEGER_OPS: readonly BinaryOp[] = ["add", "add", "sub", "mul", "and", "or", "xor", "shl", "shr", "min", "max"];
const DIVISIONS: readonly BinaryOp[] = ["div", "rem", "floorDiv", "floorMod"];
const COMPARISONS: readonly CompareOp[] = ["eq", "ne", "lt", "le", "gt", "ge"];
const CONSTANTS = [0n, 1n, 1n, 2n, 3n, 4n, 7n, 8n, 10n, 255n, -1n, -5n, 1n << 31n, (1n << 63n) - 1n, -(1n << 63n)];

/** Takes three arrays, which may overlap, and a number. Gives a number. */
export function randomFunction(random: Random, depth: number = 2): IrFunction {
  const callees = Array.from({ length: depth > 0 ? random(3) : 0 }, () => randomFunction(random, depth - 1));
  const inline = pick(random, ["auto", "auto", "never", "always"] as const);
  const fn = { ...declareFunction([PTR, PTR, PTR, I64], [I64]), inline };
  new Generator(random, fn, callees).generate();
  return fn;
}

interface Variable {
  readonly slot: Value;
  readonly offset: number;
  readonly type: IrType;
}

function slotOf(size: number): Value {
  return makeValue("slot", PTR, [], { size, align: 8 });
}

class Generator {
  private readonly random: Random;
  private readonly fn: IrFunction;
  private readonly callees: readonly IrFunction[];
  private block: Block;
  private readonly b = new Builder((value) => {
    this.block.instructions.push(value);
    return value;
  }, originAtLine(1));
  private readonly records = [slotOf(24), slotOf(24), slotOf(24)];
  private readonly variables: Variable[];
  private readonly pointers = slotOf(12);
  /** For each enclosing loop: its index, which stays within `INDEX_MASK`, and where `break` and `continue` go. */
  private readonly loops: { index: Value; exit: Block; header: Block }[] = [];

  constructor(random: Random, fn: IrFunction, callees: readonly IrFunction[]) {
    this.random = random;
    this.fn = fn;
    this.callees = callees;
    [this.block] = addBlock(fn, fn.params);
    this.variables = this.records.flatMap((slot) =>
      [0, 8, 16].map((offset) => ({ slot, offset, type: pick(random, TYPES) })),
    );
  }

  generate(): void {
    const { b, random } = this;
    const { params } = this.block;
    for (const slot of this.records) b.emit("fillBytes", VOID, [slot, constant(U8, 0n), constant(I64, 24n)], undefined);
    for (const { slot, offset, type } of this.variables)
      if (random(2)) b.store(slot, b.convert(params[3], type), offset);
    for (const index of [0, 1, 2]) b.store(this.pointers, params[index], 4 * index);
    if (random(3) === 0) {
      const local = slotOf(ARRAY_BYTES);
      b.emit("copyBytes", VOID, [local, params[0], constant(I64, BigInt(ARRAY_BYTES))], undefined);
      b.store(this.pointers, local, 4 * random(3));
    }
    this.statements(3, 2 + random(5));
    this.finish();
  }

  private finish(): void {
    const { b } = this;
    const mix = (hash: Value, variable: Variable): Value =>
      b.binary("add", b.binary("mul", hash, 31n), b.convert(this.read(variable), I64));
    this.block.terminator = { kind: "return", values: [this.variables.reduce(mix, constant(I64, 0n))] };
  }

  private read({ slot, offset, type }: Variable): Value {
    return this.b.load(type, slot, offset);
  }

  private write({ slot, offset }: Variable, value: Value): void {
    this.b.store(slot, this.storable(value), offset);
  }

  /** A NaN's bits are not defined, and memory would show them. */
  private storable(value: Value): Value {
    const { b } = this;
    return isFloat(value.type.lane) ? b.select(b.compare("eq", value, value), value, constant(value.type, 1)) : value;
  }

  private pointer(): Value {
    const { b, random } = this;
    const loaded = b.load(PTR, this.pointers, 4 * random(3));
    return random(12) === 0 ? b.convert(b.convert(loaded, I64), PTR) : loaded;
  }

  private element(type: IrType): Value {
    const { b, random, loops } = this;
    const innermost = loops.at(-1)?.index;
    let index = innermost && random(4) > 0 ? innermost : constant(I64, BigInt(random(4)));
    if (random(8) === 0) index = b.binary("and", this.expression(I64, 1), INDEX_MASK);
    else if (random(3) === 0) index = b.binary("add", index, BigInt(random(6)));
    else if (loops.length > 1 && random(4) === 0) index = b.binary("add", index, loops[0].index);
    return b.emit("offset", PTR, [this.pointer(), index], byteSize(type));
  }

  private expression(type: IrType, depth: number): Value {
    const { b, random } = this;
    const operand = (): Value => this.expression(type, depth - 1);
    switch (random(depth > 0 ? 12 : 5)) {
      case 0:
        return constant(type, pick(random, CONSTANTS));
      case 1:
        return b.convert(this.loops.length > 0 ? pick(random, this.loops).index : this.fn.blocks[0].params[3], type);
      case 2:
        return b.convert(this.read(pick(random, this.variables)), type);
      case 3:
      case 4:
        return b.load(type, this.element(type));
      case 5:
        return b.convert(this.expression(pick(random, TYPES), depth - 1), type);
      case 6:
        return b.select(this.condition(depth - 1), operand(), operand());
      case 7: {
        if (isFloat(type.lane)) return b.binary("div", operand(), pick(random, CONSTANTS));
        const divisor = random(2) ? b.binary("or", operand(), 1n) : BigInt(1 + random(16));
        return b.binary(pick(random, DIVISIONS), operand(), divisor);
      }
      default: {
        const op = pick(random, isFloat(type.lane) ? (["add", "sub", "mul", "min", "max"] as const) : INTEGER_OPS);
        return b.binary(op, operand(), random(3) ? operand() : pick(random, CONSTANTS));
      }
    }
  }

  private condition(depth: number): Value {
    const type = pick(this.random, TYPES);
    return this.b.compare(pick(this.random, COMPARISONS), this.expression(type, depth), this.expression(type, 0));
  }

  private statements(depth: number, count: number): void {
    for (let index = 0; index < count; index++) this.statement(depth);
  }

  private statement(depth: number): void {
    const { b, random } = this;
    const variable = pick(random, this.variables);
    const choice = random(depth > 0 ? 16 : 9);
    if (choice < 2) this.write(variable, this.expression(variable.type, 2));
    else if (choice < 4) this.write(variable, b.binary("add", this.read(variable), this.expression(variable.type, 1)));
    else if (choice < 7) b.store(this.element(variable.type), this.storable(this.expression(variable.type, 2)));
    else if (choice < 8) this.update(variable.type);
    else if (choice < 9) this.rareStatement(variable);
    else if (choice < 12) this.conditional(depth - 1);
    else this.loop(depth - 1);
  }

  private update(type: IrType): void {
    const { b } = this;
    const address = this.element(type);
    b.store(address, this.storable(b.binary("add", b.load(type, address), this.expression(type, 1))));
  }

  private rareStatement(variable: Variable): void {
    const { b, random, records } = this;
    const choice = random(5);
    const size = constant(I64, 24n);
    if (choice === 0) b.emit("copyBytes", VOID, [pick(random, records), pick(random, records), size], undefined);
    else if (choice === 1) b.emit("copyBytes", VOID, [this.element(I32), pick(random, records), size], undefined);
    else if (choice === 2) b.store(this.pointers, this.pointer(), 4 * random(3));
    else if (this.callees.length > 0 && this.loops.length < 2) {
      const args = [this.pointer(), this.pointer(), this.pointer(), this.expression(I64, 0)];
      this.write(variable, b.convert(b.call(pick(random, this.callees), args)[0], variable.type));
    }
  }

  private conditional(depth: number): void {
    const { random } = this;
    const [[whenTrue], [whenFalse], [join]] = [addBlock(this.fn), addBlock(this.fn), addBlock(this.fn)];
    const condition = this.condition(1);
    this.block.terminator = branch(condition, edgeTo(whenTrue), edgeTo(whenFalse));
    for (const arm of [whenTrue, whenFalse]) {
      this.block = arm;
      this.statements(depth, random(3));
      const loop = this.loops.at(-1);
      const leaves = arm === whenTrue ? random(10) : -1;
      if (leaves === 0) this.finish();
      else this.block.terminator = jump(loop && leaves === 1 ? loop.exit : loop && leaves === 2 ? loop.header : join);
    }
    this.block = join;
  }

  private loop(depth: number): void {
    const { b, random } = this;
    const type = pick(random, [I64, I64, I64, I32]);
    const limit = (most: number): Value =>
      random(2) ? constant(type, BigInt(random(most))) : b.binary("and", this.expression(type, 0), most > 8 ? 31n : 3n);
    const low = limit(4);
    const high = random(4) === 0 ? b.binary("add", low, BigInt(random(20))) : limit(this.loops.length > 1 ? 8 : 40);
    const step = pick(random, [1n, 1n, 1n, 1n, 2n, 3n, -1n]);
    const [counter, [header], [body], [exit]] = [slotOf(8), addBlock(this.fn), addBlock(this.fn), addBlock(this.fn)];
    b.store(counter, step > 0n ? low : high);
    this.block.terminator = jump(header);

    this.block = header;
    header.unroll = pick(random, [undefined, undefined, undefined, undefined, "full", 3] as const);
    const index = b.load(type, counter);
    const test = pick(random, step > 0n ? (["lt", "lt", "le"] as const) : (["gt", "ge"] as const));
    header.terminator = branch(b.compare(test, index, step > 0n ? high : low), edgeTo(body), edgeTo(exit));
    this.block = body;
    b.store(counter, b.binary("add", index, step));
    this.loops.push({ index: b.convert(index, I64), exit, header });
    this.statements(random(2) * depth, 1 + random(3));
    this.loops.pop();
    this.block.terminator = jump(header);
    this.block = exit;
  }
}
