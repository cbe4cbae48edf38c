// Generated programs: whichever way control goes, each value is destroyed exactly once, and never used after that.
import { afterAll, expect, test } from "vitest";
import { createKindling } from "../../package/node.ts";
import { seededRandom } from "../testing/random.ts";

const kindling = createKindling();
afterAll(() => kindling.dispose());

const PRELUDE = `var next_id = 0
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

function generateFunction(name, random) {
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
        "@parameter",
        `fn f${id}():`,
        `    ${place()} = Value()`,
        `    use(${place()})`,
        ...block(visible, depth + 1, inLoop),
        `f${id}()`,
      ],
    ];
    return Array.from({ length: 2 + random(3) }, () => any(depth < 3 && random(3) === 0 ? compound : simple)()).flat();
  };
  const body = [...block(["given", "shared.a", "shared.b"], 0, false), "return given"];
  return `fn ${name}(owned given: Value, inout shared: Pair) raises -> Value:\n${body.map((line) => `    ${line}\n`).join("")}\n`;
}

test.each([1, 2, 3].map((n) => n + Number(process.env.FUZZ_SEED ?? 0)))("seed %i", async (seed) => {
  const random = seededRandom(seed);
  const names = Array.from({ length: 40 }, (_, i) => `case${i}`);
  const calls = names.map(
    (name) => `        try:\n            use(${name}(Value(), shared))\n        except:\n            pass\n`,
  );
  const main = `fn main():\n    var shared = Pair(Value(), Value())\n    for _ in range(12):\n${calls.join("")}`;
  const source = PRELUDE + names.map((name) => generateFunction(name, random)).join("") + main;
  const { diagnostics, stdout, outcome } = await kindling.run(source, { optimize: false });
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
});
