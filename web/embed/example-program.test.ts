import { describe, expect, test } from "vitest";
import { assembleProgram, MUTE_MARK } from "./example-program.ts";
import { parseSettings, readExample } from "./example-source.ts";
import { createMuting } from "./muting.ts";

const examples = (...texts) => texts.map((text) => ({ source: readExample(text) }));
const entryOf = (...texts) => assembleProgram(examples(...texts), { mute: false }).project.files["main.mojo"];

describe("reading an example", () => {
  test("settings are words, with values that may be quoted", () => {
    expect([...parseSettings('continue, edition=0.7 stdin="a \\"b\\"\\n"')]).toEqual([
      ["continue", ""],
      ["edition", "0.7"],
      ["stdin", 'a "b"\n'],
    ]);
  });

  test("its own settings override inherited ones", () => {
    const { settings, visible } = readExample(
      "# kindling: edition=0.7\nprint(1)",
      parseSettings("edition=0.5 readonly"),
    );
    expect([Object.fromEntries(settings), visible]).toEqual([{ edition: "0.7", readonly: "" }, "print(1)"]);
  });

  test("hidden lines wrap the visible ones, which lose their indentation", () => {
    const text = "fn main():  # hide\r\n    let a = 1\r\n\r\n    print(a)\r\n    print(2)  # hide\r\n";
    expect(readExample(text).visible).toBe("let a = 1\n\nprint(a)");
    expect(entryOf(text)).toBe("fn main():\n    let a = 1\n\n    print(a)\n    print(2)\n");
  });

  test("the indentation of the HTML around it does not count", () => {
    expect(entryOf("\n    fn main():\n        pass\n  ")).toBe("fn main():\n    pass\n");
  });
});

describe("assembling a program", () => {
  test("code without a main is a cell", () => {
    expect(entryOf("print(1)")).toBe("# %%\nprint(1)\n");
  });

  test("a chain of cells reaches back to the first that does not continue", () => {
    const next = "# kindling: continue\n";
    expect(entryOf("a = 0", "a = 1", "# kindling: file=m.mojo\n", `${next}a += 1`, `${next}print(a)`)).toBe(
      "# %%\na = 1\n# %%\na += 1\n# %%\nprint(a)\n",
    );
  });

  test("files and settings carry over", () => {
    const page = examples(
      "# kindling: file=m.mojo\nalias x = 1",
      '# kindling: edition=0.7 args="a b"',
      "# kindling: continue",
    );
    expect(assembleProgram(page, { mute: false }).project).toMatchObject({
      files: { "m.mojo": "alias x = 1\n" },
      edition: "0.7",
      args: ["a", "b"],
    });
  });

  test("an edition that does not exist is refused", () => {
    expect(() => entryOf("# kindling: edition=9")).toThrow("edition '9'");
  });

  test("a place in the program leads back to what the reader sees", () => {
    const page = examples("a = 1", "# kindling: continue\nif a:  # hide\n    print(b)");
    const { project, originOf } = assembleProgram(page, { mute: true });
    const line = project.files["main.mojo"].split("\n").indexOf("    print(b)") + 1;
    expect(originOf("main.mojo", { line, column: 11 })).toEqual({
      example: page[1],
      line: 1,
      column: 7,
      isHidden: false,
    });
    expect(originOf("main.mojo", { line: line - 1, column: 1 }).isHidden).toBe(true);
    expect(originOf("std:math.mojo", { line, column: 1 })).toBeUndefined();
  });
});

test("what earlier cells print and draw is dropped, however the output is split", () => {
  const unmuted = createMuting();
  const printed = (text, stream = "stdout") => unmuted({ kind: "output", stream, text }).text;
  expect(printed(`tuning\n${MUTE_MARK}early`)).toBe("tuning\n");
  expect(unmuted({ kind: "image" })).toBeUndefined();
  expect(printed("oops", "stderr")).toBe("oops");
  expect(printed(`ier\n${MUTE_MARK}own`)).toBe("own");
  expect(unmuted({ kind: "image" })).toEqual({ kind: "image" });
});
