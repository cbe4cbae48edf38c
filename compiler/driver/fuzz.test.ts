// Mutations of our own programs: the compiler never throws, and whatever it accepts is a valid module.
// FUZZ_INPUTS and FUZZ_SEED make a longer or another run, and FUZZ_REPORT names a file for the inputs that fail.
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createCompiler } from "../compiler.ts";
import { mutator, vary } from "../testing/mutations.ts";
import { seededRandom } from "../testing/random.ts";

const INPUTS = Number(process.env.FUZZ_INPUTS ?? 600);
const programs = Object.values(
  import.meta.glob(["../{check,flow,ownership,elaborate,elaborate/primitives}/fixtures/*.mojo", "!**/endless*"], {
    query: "?raw",
    import: "default",
    eager: true,
  }),
).map((text) => ({
  original: text.replace(/ *#(?! %%).*/g, ""),
  edition: /^# edition: (.*)/m.exec(text)?.[1] ?? "0.5",
  hasErrors: text.includes("# error:"),
}));
const mutate = mutator(programs.map(({ original }) => original));

test("mutated programs never make the compiler or the editor throw", { timeout: 0 }, async () => {
  const compiler = createCompiler();
  const pick = seededRandom(Number(process.env.FUZZ_SEED ?? 1));
  const faults = new Map();
  const valid = programs.filter(({ hasErrors }) => !hasErrors);
  let [instantiated, compiled] = [0, 0];
  for (let i = 0; i < INPUTS; i++) {
    const [sources, change] = i % 3 === 0 ? [programs, mutate] : [valid, vary];
    const { original, edition } = sources[pick(sources.length)];
    let text = original;
    for (let edits = 1 + pick(2); edits > 0 && /\w/.test(text); edits--) text = change(text, pick);
    const project = { entry: "main.mojo", files: { "main.mojo": text }, edition };
    const lines = text.split("\n");
    const line = pick(lines.length);
    const position = { line: line + 1, column: 1 + pick(lines[line].length + 1) };
    try {
      // Emitting takes ten times as long as instantiating, so only some inputs go that far.
      const { program, diagnostics } =
        i % 5 === 0
          ? await compiler.compile(project, { optimize: i % 25 === 0 })
          : { diagnostics: compiler.check(project, { instantiate: true }) };
      if (text !== original && diagnostics.every(({ severity }) => severity !== "error")) instantiated++;
      expect(diagnostics.filter(({ location }) => location.path !== "main.mojo")).toEqual([]);
      if (program) expect(WebAssembly.validate(program.wasm)).toBe(true);
      if (program) compiled++;
      const query = [
        "hover",
        "completions",
        "signatureHelp",
        "definitions",
        "references",
        "rename",
        "outline",
        "lifetimeHints",
        "problemsIfUnimported",
      ][i % 16];
      compiler.editor[query]?.(project, "main.mojo", position, "renamed");
      const formatted = i % 4 === 3 ? compiler.editor.format("main.mojo", text, edition).text : undefined;
      if (formatted) expect(compiler.editor.format("main.mojo", formatted, edition)).toEqual({ text: formatted });
    } catch (error) {
      const cause = String(error.stack).split("\n").slice(0, 3).join("\n");
      if (!faults.has(cause)) faults.set(cause, { text, edition, position });
    }
  }
  if (process.env.FUZZ_REPORT) writeFileSync(process.env.FUZZ_REPORT, JSON.stringify([...faults], null, 1));
  expect([...faults.keys()]).toEqual([]);
  expect(instantiated).toBeGreaterThan(INPUTS / 3);
  expect(compiled).toBeGreaterThan(INPUTS / 15);
});
