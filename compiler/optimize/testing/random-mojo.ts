/** Random Mojo programs that cannot fail: integers, floats, SIMD, structs, closures, loops and aliasing pointers. */
import { pick, type Random } from "../../testing/random.ts";
import type { Spellings } from "./spellings.ts";

/** Prints one number twice: computed while compiling, and while running. */
export function randomMojoProgram(random: Random, functions: number, spell: Spellings): string {
  const bodies = Array.from({ length: functions }, (_, index) => new Generator(random, index, spell).function());
  const calls = bodies.map((_, index) => {
    const pointers = [random(4), pick(random, [0, 1, 3, 80])].map((offset) => spell.offset("words", offset));
    return `    total = total * 31 + f${index}(n + total % 5, ${pointers.join(", ")}, r, ${pick(random, spell.others)})`;
  });
  return `${spell.prelude}
${bodies.join("\n")}
${spell.fn} compute(n: Int) -> Int:
    var words = ${spell.allocate(160)}
    for i in range(160):
        ${spell.element("words", "i")} = Int32(i * n % 23)
    var r = Record(n, 5, Lanes(1, 2, 3, 4), ${spell.offset("words", 2)})
    var total = 0
${calls.join("\n")}
    for i in range(160):
        total = total * 31 + ${spell.toInt(spell.element("words", "i"))}
    ${spell.free("words")}
    return total + r.x

${spell.fn} main():
    ${spell.constant} interpreted = compute(9)
    print(interpreted)
    print(compute(8 + len(argv())))
`;
}

class Generator {
  private readonly random: Random;
  private readonly spell: Spellings;
  private readonly position: number;
  /** The enclosing loops' variables, which stay below 32. */
  private readonly indices: string[] = [];
  private names: number = 0;

  constructor(random: Random, position: number, spell: Spellings) {
    this.spell = spell;
    this.random = random;
    this.position = position;
  }

  function(): string {
    const decorator = this.oneOf("", "", "@no_inline\n", "@always_inline\n");
    const body = this.block(3, 3 + this.random(4)).join("\n");
    const { fn, mutable, table, toInt } = this.spell;
    // `p`, `q` and the record's pointer overlap, and in 2023 `r` and `other` may be one value.
    return `${decorator}${fn} f${this.position}(n: Int, p: Words, q: Words, ${mutable} r: Record, other: Record) -> Int:
    var a = n
    var b = r.x - 3
    var u = UInt8(n)
    var w: Int32 = 7
    var f: Float32 = 1.5
    var v = r.lanes
    var s = r.swapped()
    ${table}
${body}
    var total = a * 31 + b + s.x + ${["u", "w", "v.reduce_add()", "s.y"].map(toInt).join(" + ")}
    return total * 31 + ${toInt("f * 16")} + t[0] + t[1] + t[2] + t[3]
`;
  }

  /** Every choice is built, so that the caller need not wrap them. */
  private oneOf<Item>(...items: Item[]): Item {
    return pick(this.random, items);
  }

  private index(): string {
    const base = this.indices.at(-1) ?? `${this.random(8)}`;
    return this.oneOf(
      base,
      base,
      base,
      `${base} + ${this.random(5)}`,
      `${base} + ${this.indices[0] ?? 1}`,
      "a & 31",
      "3",
    );
  }

  private element(): string {
    return this.spell.element(this.oneOf("p", "p", "q", "q", "r.words", "other.words"), this.index());
  }

  private int(depth: number): string {
    if (depth === 0) {
      const constant = this.oneOf("0", "1", "2", "7", "-3", "255", "4294967296", "9223372036854775807");
      const variable = this.oneOf("a", "b", "n", "r.x", "other.x", "s.x", `t[${this.random(4)}]`, ...this.indices);
      return this.oneOf(`Int(${constant})`, variable, variable, this.spell.toInt(this.oneOf("u", "w", this.element())));
    }
    const [left, right] = [this.int(depth - 1), this.int(this.random(depth))];
    return this.oneOf(
      `(${left} ${this.oneOf("+", "-", "*", "&", "|", "^")} ${right})`,
      `(${left} ${this.oneOf("+", "-")} ${right})`,
      `(${left} ${this.oneOf("//", "%")} ${this.oneOf("2", "8", "7", "-4", `(${right} | 1)`)})`,
      `(${left} ${this.oneOf("<<", ">>")} ${this.random(40)})`,
      `(${left} if ${this.condition()} else ${right})`,
    );
  }

  private word(depth: number): string {
    if (depth === 0) return this.oneOf("w", "r.y", "other.y", this.element(), this.element(), `Int32(${this.int(0)})`);
    const [left, right] = [this.word(depth - 1), this.word(0)];
    return this.oneOf(
      `(${left} ${this.oneOf("+", "-", "*", "^")} ${right})`,
      this.spell.max(left, right),
      `(${left} >> 3)`,
    );
  }

  private condition(): string {
    const comparison = (left: string, right: string): string =>
      `${left} ${this.oneOf("<", "<=", ">", "==", "!=")} ${right}`;
    const [first, second] = [comparison(this.int(0), this.int(0)), comparison(this.word(0), this.word(0))];
    return this.oneOf(first, second, `(${first} and ${second})`, `(${second} or ${first})`, `not ${first}`);
  }

  private block(depth: number, count: number = 1 + this.random(3)): string[] {
    const lines = Array.from({ length: count }, () =>
      this.random(5) < depth ? this.compound(depth - 1) : [this.simple()],
    );
    return lines.flat().map((line) => `    ${line}`);
  }

  private simple(): string {
    const assign = this.oneOf("=", "+=", "+=", "^=");
    const callable = this.position > 0 && this.indices.length === 0;
    return this.oneOf(
      `${this.oneOf("a", "b", "r.x", "s.x", "t[b & 3]", "t[1]")} ${assign} ${this.int(2)}`,
      `${this.oneOf("a", "b")} ${assign} ${this.int(1)}`,
      `${this.oneOf("w", "w", "r.y")} ${assign} ${this.word(1)}`,
      `${this.element()} ${assign} ${this.word(2)}`,
      `${this.element()} ${assign} ${this.word(1)}`,
      this.oneOf(
        `u ${assign} UInt8(${this.int(1)}) // 3`,
        `f = f * 0.75 + (${this.word(0)} & 255).cast[DType.float32]() / 3`,
        `v ${assign} ${this.spell.loadLanes("q", this.index())} * ${this.word(0)}`,
        this.spell.storeLanes("p", this.index(), `${this.spell.lanesBelow("v", this.word(0))}.select(v, s.lanes)`),
        `v[${this.random(4)}] = ${this.word(0)}`,
      ),
      this.oneOf(
        "r.absorb(other)",
        "s.absorb(r)",
        "s = r.swapped()",
        "r = s",
        this.spell.storeThroughPointer("a", "b"),
        callable ? `b += f${this.random(this.position)}(a, q, p, s, r)` : "s = other",
      ),
    );
  }

  private compound(depth: number): string[] {
    const name = `i${this.names++}`;
    const looping = (): string[] => {
      this.indices.push(name);
      const body = this.block(this.indices.length > 1 ? 0 : depth * this.random(2));
      this.indices.pop();
      return body;
    };
    const limit = this.oneOf("4", "19", "n & 31", "(a & 15) + 9");
    switch (this.random(8)) {
      case 0:
        return [`if ${this.condition()}:`, ...this.block(depth)];
      case 1:
        return [`if ${this.condition()}:`, ...this.block(depth), "else:", ...this.block(depth)];
      case 2:
        return ["try:", `    a = checked(${this.int(1)})`, ...this.block(depth), "except:", `    ${this.simple()}`];
      case 3:
        return [...this.spell.closure(`do_${name}`, name), ...looping(), this.spell.repeat(`do_${name}`, limit)];
      case 4: {
        const leave = [`    if ${this.condition()}:`, `        ${this.oneOf("break", "continue")}`];
        return [`var ${name} = 0`, `while ${name} < (${limit}):`, `    ${name} += 1`, ...leave, ...looping()];
      }
      default: {
        const range = this.oneOf(limit, limit, `2, ${limit}`, `1, ${limit}, 3`, `${limit}, 0, -1`);
        const loop = `for ${name} in range(${range}):`;
        return [...(range === "4" ? this.spell.unrolled(loop) : [loop]), ...looping()];
      }
    }
  }
}
