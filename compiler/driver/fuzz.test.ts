// Mutations of our own programs: the compiler never throws, and whatever it accepts is a valid module.
// FUZZ_INPUTS and FUZZ_SEED make a longer or another run, and FUZZ_REPORT names a file for the inputs that fail.
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createCompiler } from "../compiler.ts";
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
const TOKEN = /\w+|"[^"\n]*"|`[^`\n]*`|\s+|./gsu;
const vocabulary = [...new Set(programs.flatMap(({ original }) => original.match(TOKEN)))];

function mutate(text, pick) {
  const tokens = text.match(TOKEN);
  const lines = text.split("\n");
  const any = (items) => items[pick(items.length)];
  const isWord = (token) => /^[\w"]/.test(token);
  const word = any([...tokens.keys()].filter((i) => isWord(tokens[i])));
  const at = pick(tokens.length);
  return any([
    () => text.slice(0, pick(text.length)),
    () => tokens.toSpliced(at, 1 + pick(3)).join(""),
    () => tokens.toSpliced(at, 0, any(vocabulary)).join(""),
    () => tokens.with(word, any(tokens.filter(isWord))).join(""),
    () => tokens.with(word, any(vocabulary.filter(isWord))).join(""),
    () => tokens.with(word, any(["_", "None", "Self", "()", "[]", "Int", "SIMD", "main", "-1", "x^", "*x"])).join(""),
    () => lines.toSpliced(pick(lines.length), 1).join("\n"),
    () => lines.toSpliced(pick(lines.length), 0, any(lines)).join("\n"),
  ])();
}

const ALIKE = [
  ["+", "-", "*"],
  ["<", ">"],
  ["True", "False"],
  ["and", "or"],
  ["break", "continue"],
  ["Int8", "UInt8", "Int32", "Int64"],
  ["float32", "float64"],
];

/** Changes that mostly leave a program valid, so that it reaches the later phases. */
function vary(text, pick) {
  const tokens = text.match(TOKEN);
  const lines = text.split("\n");
  const any = (items) => items[pick(items.length)];
  const replace = (fits, by) => {
    const isSpaced = (i) => /\w/.test(tokens[i]) || (tokens[i - 1] === " " && tokens[i + 1] === " ");
    const i = any([...tokens.keys()].filter((k) => fits(tokens[k]) && isSpaced(k)));
    return i === undefined ? text : tokens.with(i, by(tokens[i])).join("");
  };
  const isAction = (line) => /^ *(print\(|[\w.[\]]+( [-+*]?= |\())/.test(line) && /[\w)\]"^]$/.test(line);
  const at = any([...lines.keys()].filter((i) => isAction(lines[i]))) ?? 0;
  const [line, indent] = [lines[at], /^ */.exec(lines[at])[0]];
  const rewrite = (...replacement) => lines.toSpliced(at, 1, ...replacement).join("\n");
  const alike = (token) => ALIKE.find((group) => group.includes(token));
  return any([
    () =>
      replace(
        (token) => /^\d+$/.test(token),
        () => any(["0", "1", "2", "3", "4", "8", "255", "4294967296"]),
      ),
    () => replace(alike, (token) => any(alike(token))),
    () =>
      replace(
        (token) => token === "let",
        () => "var",
      ),
    () => rewrite(`${indent}pass`),
    () => rewrite(line, line),
    () => rewrite(`${indent}${any(["if len(String(1)) > 0", "for _ in range(2)"])}:`, `    ${line}`),
    () => rewrite(`${indent}try:`, `    ${line}`, `${indent}${any(["except", "finally"])}:`, `    ${line}`),
    () => rewrite(`${indent}@parameter`, `${indent}fn wrapped():`, `    ${line}`, `${indent}wrapped()`),
  ])();
}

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

test("checking one edit after another finds what checking everything does", { timeout: 0 }, () => {
  const compiler = createCompiler();
  const pick = seededRandom(Number(process.env.FUZZ_SEED ?? 1));
  for (let i = 0; i < INPUTS / 40; i++) {
    const { original, edition } = programs[pick(programs.length)];
    for (const text of [original, mutate(original, pick), original, mutate(original, pick), mutate(original, pick)]) {
      const project = { entry: "main.mojo", files: { "main.mojo": text }, edition };
      // With `readFile`, nothing is remembered.
      expect(compiler.check(project), text).toEqual(compiler.check(project, { readFile: () => undefined }));
    }
  }
});
