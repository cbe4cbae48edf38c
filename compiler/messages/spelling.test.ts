import { expect, test } from "vitest";
import { createCompiler } from "../index.ts";

const compiler = createCompiler();

function firstMessage(text: string): string {
  return compiler.check({ entry: "main.mojo", files: { "main.mojo": text }, edition: "1.2" })[0].message;
}

test("a type leaves out its hidden parameters", () => {
  const message = firstMessage(`
@fieldwise_init
struct Power[n: Int](TrivialRegisterPassable):
    pass
@fieldwise_init
struct Unit[length: Power, time: Power, width: Int]:
    pass
def main():
    var n: Int = Unit[Power[1](), Power[2](), 4]()
`);
  expect(message).toContain("'Unit[Power[1](), Power[2](), 4]'");
});

test("a long type leaves out its defaults, and the middle of a list", () => {
  const message = firstMessage(`
@fieldwise_init
struct Table[*Ts: AnyType, rows: Int = 1, sorted: Bool = False]:
    pass
def main():
    var n: Int = Table[Int, Int8, Int16, Int32, Int64, Bool, String, sorted=True]()
`);
  expect(message).toContain("'Table[Int, Int8, Int16, …, String, sorted=True]'");
});
