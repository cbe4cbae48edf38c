import { afterAll, expect, test } from "vitest";
import { createKindling } from "../../../package/node.ts";

const kindling = createKindling();
afterAll(() => kindling.dispose());

const projectOf = (body) => ({ files: { "main.mojo": `def main():\n${body}\n` }, entry: "main.mojo", edition: "1.2" });

test("a line comes out whole, whether or not it fits on the stack", async () => {
  const lengths = [4080, 4090, 4093, 4096, 4097, 9000];
  const body = `    for n in [${lengths}]:\n        print("é", String("x") * n, 1234567, 2.5)`;
  const { stdout } = await kindling.run(projectOf(body), { checked: true });
  expect(stdout).toBe(lengths.map((length) => `é ${"x".repeat(length)} 1234567 2.5\n`).join(""));
}, 120_000);

test("printing text and integers brings in no allocator", async () => {
  const { program } = await kindling.compile(projectOf('    print("Hello", 42)'));
  expect(program.wasm.length).toBeLessThan(2500);
}, 120_000);
