// Generated programs: whichever way control goes, each value is destroyed exactly once, and never used after that.
import { afterAll, expect, test } from "vitest";
import { createKindling } from "../../package/node.ts";
import { seededRandom } from "../testing/random.ts";

const kindling = createKindling();
afterAll(() => kindling.dispose());

const PRELUDE_2023 = `var next_id = 0
var state = 1

fn fresh() -> Int:
    next_id += 1
    print("new", next_id)
    return next_id

fn coin() -> Bool:
    state = (state * 1103515245 + 12345) % 2147483648
    return (state >> 16) % 3 == 0

struct Value:
    var id: Int
    fn __init__(inout self):
        self.id = fresh()
    fn __copyinit__(inout self, other: Self):
        print("use", other.id)
        self.id = fresh()
    fn __moveinit__(inout self, owned other: Self):
        print("use", other.id)
        self.id = other.id
    fn __del__(owned self):
        print("del", self.id)

@value
struct Pair:
    var a: Value
    var b: Value

fn use(v: Value):
    print("use", v.id)

fn take(owned v: Value):
    if coin():
        use(v)

fn risky(v: Value) raises -> Value:
    if coin():
        raise Error(String(v.id))
    return v

fn renew(inout v: Value) raises:
    v = risky(v)

`;

const PRELUDE_1_2 = PRELUDE_2023.replaceAll("fn ", "def ")
  .replace("struct Value:", "struct Value(ImplicitlyCopyable):")
  .replace("@value\nstruct Pair:", "@fieldwise_init\nstruct Pair(ImplicitlyCopyable):")
  .replace("__init__(inout self)", "__init__(out self)")
  .replace("__copyinit__(inout self, other: Self)", "__init__(out self, *, copy: Self)")
  .replace("other.id", "copy.id")
  .replace("__moveinit__(inout self, owned other: Self)", "__init__(out self, *, deinit move: Self)")
  .replaceAll("other.id", "move.id")
  .replace("__del__(owned self)", "__deinit__(deinit self)")
  .replace("owned v", "var v")
  .replace("inout v", "mut v");

const EDITIONS = {
  "0.5": {
    prelude: PRELUDE_2023,
    fn: "fn",
    args: "owned given: Value, inout shared: Pair",
    closure: (name) => ["@parameter", `fn ${name}():`],
    extras: () => [],
  },
  "1.2": {
    prelude: PRELUDE_1_2,
    fn: "def",
    args: "var given: Value, mut shared: Pair",
    closure: (name) => [`def ${name}() {mut}:`],
    extras: (id, place, value, nested) => [
      () => [`ref r${id} = ${place()}`, `use(r${id})`, `use(r${id})`],
      () => [
        `var l${id}: List = [${value()}, ${value()}]`,
        `for item${id} in l${id}:`,
        `    use(item${id})`,
        ...nested(true),
      ],
      () => [`var o${id} = Optional(${value()})`, "if coin():", `    take(o${id}.take())`],
      () => [`var c${id} = ${value()}`, `def g${id}() {var c${id}^}:`, `    use(c${id})`, "if coin():", `    g${id}()`],
      () => [
        `match (coin(), ${value()}):`,
        `case (True, var m${id}):`,
        `    take(m${id}^)`,
        ...nested(),
        "case _:",
        ...nested(),
      ],
      () => [`comptime for _ in range(2):`, ...nested(false)],
      () => [`_ = [risky(${place()}) for _ in range(2) if coin()]`],
    ],
  },
};

function generateFunction(name, random, { fn, args, closure, extras }) {
  const any = (items) => items[random(items.length)];
  let count = 0;
  const block = (places, depth, inLoop) => {
    const visible = [...places];
    const place = () => any(visible);
    const value = () =>
      any([
        place,
        () => "Value()",
        () => `risky(${place()})`,
        () => `(${place()} if coin() else Value())`,
        () => `Pair(${place()}, Value()).b`,
      ])();
    const nested = (loop = inLoop) => block(visible, depth + 1, loop).map((line) => `    ${line}`);
    const simple = [
      () => [`use(${value()})`],
      () => [`take(${value()})`],
      () => [`${place()} = ${value()}`],
      () => [`renew(${place()})`],
      () => [`_ = ${value()}`],
      (target = place()) => [`take(${target}^)`, `${target} = Value()`],
      (a = place(), b = place()) => [`${a}, ${b} = ${b}, ${a}`],
      (line = `var v${++count} = ${value()}`) => (visible.push(`v${count}`) ? [line] : []),
      (line = `var p${++count} = Pair(${value()}, ${value()})`) =>
        visible.push(`p${count}.a`, `p${count}.b`) ? [line] : [],
      () => [
        "if coin():",
        `    ${any([`return ${value()}`, 'raise Error("x")', ...(inLoop ? ["break", "continue"] : [])])}`,
      ],
    ];
    const compound = [
      () => ["if coin():", ...nested(), "else:", ...nested()],
      () => ["for _ in range(2):", ...nested(true), ...(random(2) ? ["else:", ...nested()] : [])],
      () => ["try:", ...nested(), "except:", ...nested()],
      () => ["try:", ...nested(), "finally:", `    use(${place()})`],
      (id = ++count) => [
        ...closure(`f${id}`),
        `    ${place()} = Value()`,
        `    use(${place()})`,
        ...block(visible, depth + 1, inLoop),
        `f${id}()`,
      ],
      ...extras(0, place, value, nested).map((_, i) => () => extras(++count, place, value, nested)[i]()),
    ];
    return Array.from({ length: 2 + random(3) }, () => any(depth < 3 && random(3) === 0 ? compound : simple)()).flat();
  };
  const body = [...block(["given", "shared.a", "shared.b"], 0, false), "return given"];
  return `${fn} ${name}(${args}) raises -> Value:\n${body.map((line) => `    ${line}\n`).join("")}\n`;
}

const seeds = [1, 2, 3].map((n) => n + Number(process.env.FUZZ_SEED ?? 0));

test.each(seeds.flatMap((seed) => Object.keys(EDITIONS).map((edition) => [seed, edition])))(
  "seed %i in edition %s",
  async (seed, edition) => {
    const spellings = EDITIONS[edition];
    const random = seededRandom(seed);
    const names = Array.from({ length: 40 }, (_, i) => `case${i}`);
    const calls = names.map(
      (name) => `        try:\n            use(${name}(Value(), shared))\n        except:\n            pass\n`,
    );
    const main = `${spellings.fn} main():\n    var shared = Pair(Value(), Value())\n    for _ in range(12):\n${calls.join("")}`;
    const source = spellings.prelude + names.map((name) => generateFunction(name, random, spellings)).join("") + main;
    const project = { entry: "main.mojo", files: { "main.mojo": source }, edition };
    const { diagnostics, stdout, outcome } = await kindling.run(project, { optimize: false });
    expect(
      diagnostics
        .filter(({ severity }) => severity === "error")
        .map(({ message, location }) => `${message}: ${location.lineText}`),
    ).toEqual([]);
    expect(outcome).toMatchObject({ kind: "exited", status: 0 });

    const alive = new Set();
    const faults = [];
    for (const [event, id] of stdout
      .trim()
      .split("\n")
      .map((line) => line.split(" "))) {
      if (event === "new") alive.add(id);
      else if (!(event === "del" ? alive.delete(id) : alive.has(id))) faults.push(`${event} of dead ${id}`);
    }
    expect(faults).toEqual([]);
    expect([...alive]).toEqual([]);
    expect(stdout.length).toBeGreaterThan(10_000);
  },
);
