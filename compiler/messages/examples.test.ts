// Each file in `examples` holds programs, each followed by the diagnostics that a user reads for it:
//
//   === unknownName: a misspelling     the messages that it shows, and optionally what is special about it
//   # edition: 0.7                     a setting, if any: see `diagnose`
//   print(cuont)
//   --- util.mojo                      another file of the project, if any
//   >>>                                `vitest run compiler/messages -u` writes what follows
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { attribute } from "../model/term.ts";

/** These hold what messages are made of. Every function that another file exports is a message. */
const PARTS = [
  "conversion-advice",
  "errors-page",
  "forms",
  "instantiation-chain",
  "name-hints",
  "phrases",
  "spelling",
  "vocabulary",
];
const WORDS_OF_2023 =
  /\b(?:inout|owned|let|fn|alias|DynamicVector|__copyinit__|__moveinit__|__del__)\b|@value|@register_passable/g;
const INTERNAL_NAME = /__mlir_\w+|![a-z.]+<|(?<![\w])_[A-Za-z]\w*/g;

const topics = readdirSync(import.meta.dirname, { recursive: true })
  .filter((path) => /(?<!\.test)\.ts$/.test(path) && !PARTS.includes(path.slice(0, -3)))
  .map((path) => join(import.meta.dirname, path));

// Test files share their modules, so the compiler whose messages are watched is a copy of its own.
vi.resetModules();
for (const path of topics) vi.doMock(path, { spy: true });
afterAll(() => {
  for (const path of topics) vi.doUnmock(path);
  vi.resetModules();
});
const messages = new Map();
for (const path of topics) {
  for (const [name, value] of Object.entries(await import(path))) {
    if (typeof value === "function") messages.set(name, value);
  }
}
const { createCompiler, formatSource, renderDiagnostic } = await import("../index.ts");
const { dialectOfEdition } = await import("../dialects/editions.ts");
const { diagnosticsOf } = await import("../source/locate.ts");
const { parseModule } = await import("../syntax/parse.ts");
const compiler = createCompiler();

function readExamples(path) {
  const [, ...blocks] = readFileSync(path, "utf8").split(/^=== /m);
  return blocks.map((block) => {
    const written = block.split(/^>>>$/m)[0].trimEnd();
    const [title, ...lines] = written.split("\n");
    return { written, title, names: title.split(":")[0].split(" "), program: `${lines.join("\n")}\n` };
  });
}

async function diagnose(program, isOnlyParsed = false) {
  const setting = (name) => new RegExp(`^# ${name}: (.*)$`, "m").exec(program)?.[1];
  const [main, ...rest] = program.split(/^--- (.+)\n/m);
  const files = { "main.mojo": main };
  for (let i = 0; i < rest.length; i += 2) files[rest[i]] = rest[i + 1];
  const project = { files, entry: setting("entry") ?? "main.mojo", edition: setting("edition") ?? "0.5" };
  if (isOnlyParsed) {
    const file = { path: "main.mojo", text: main, isLibrary: false };
    return diagnosticsOf(parseModule(file, dialectOfEdition(project.edition).grammar).problems);
  }
  if (setting("command") === "format") return [formatSource("main.mojo", main).obstacle ?? []].flat();
  if (setting("command") === "upgrade") return compiler.upgrade(project).remaining;
  if (setting("command") === "run") return [(await compiler.compile(project)).idleness ?? []].flat();
  // What a search's evaluator gives, as JSON; `null` stands for a host that cannot tune.
  if (!setting("evaluation")) return compiler.check(project, { instantiate: true });
  const evaluation = JSON.parse(setting("evaluation"));
  const tuning = evaluation ? { device: "test", evaluate: async () => evaluation } : undefined;
  return (await compiler.compile(project, { tuning })).diagnostics;
}

/** A message counts only if its words reach the user: many are made for overloads that lose, and dropped. */
function isShown(name, output) {
  return messages
    .get(name)
    ?.mock.results.some(({ value }) =>
      [value.message ?? value.reason?.() ?? value, ...(value.inLibrary ? [value.inLibrary] : [])].some((text) =>
        output.includes(text),
      ),
    );
}

const folder = join(import.meta.dirname, "examples");
const files = readdirSync(folder).map((name) => [name, readExamples(join(folder, name))]);

test.each(files)("%s", async (file, examples) => {
  const blocks = [];
  for (const { written, title, names, program } of examples) {
    for (const message of messages.values()) message.mockClear();
    const output = (await diagnose(program, file === "later-syntax.txt"))
      .map((diagnostic) => renderDiagnostic(diagnostic))
      .join("\n");
    blocks.push(`=== ${written}\n>>>\n${output}\n`);
    const unseen = names.filter((name) => !isShown(name, output));
    expect.soft(unseen, `messages missing from '${title}'`).toEqual([]);
    const leaked = (output.match(INTERNAL_NAME) ?? []).filter((name) => !program.includes(name));
    expect.soft(leaked, `internal names in '${title}'`).toEqual([]);
    const dated = /^# edition: 1/m.test(program) ? (output.match(WORDS_OF_2023) ?? []) : [];
    expect
      .soft(
        dated.filter((word) => !program.includes(word)),
        `words of 2023 in '${title}'`,
      )
      .toEqual([]);
  }
  await expect(blocks.join("\n")).toMatchFileSnapshot(join(folder, file));
});

/**
 * Guards that no small program is known to reach: an earlier phase reports the mistake first, the failure is
 * swallowed while checking, or it takes a huge program. Their words are shown from the facts alone.
 */
const span = { file: { path: "main.mojo", text: "", isLibrary: false }, start: 0, end: 0 };
const GUARDS = {
  blocksTooDeep: [span],
  bodyUnavailable: [{ name: "size" }, false],
  candidateNotAFunction: [attribute("width")],
  capturesUnavailable: [{ name: "get" }],
  dependsOnErrors: [],
  evaluatorNotAFunction: [],
  expressionTooDeep: [span],
  fieldsDependOnSize: [{ name: "Box" }],
  instanceNotCallable: [attribute("width")],
  literalTooLarge: [span],
  nestingPastTheStack: [span],
  notTunedYet: [],
  pythonCellsUnsupported: [span],
  sourceTooLarge: [span],
  statementTooLong: [span],
  tooLargeForRegisters: [attribute("Table")],
  tooManyAttempts: [],
  tooManySyntaxErrors: [span],
};

test("guards.txt", async () => {
  const lines = Object.entries(GUARDS).map(([name, facts]) => {
    const { code, message } = messages.get(name)(...facts);
    return `${name} [${code}]: ${message}\n`;
  });
  await expect(lines.join("")).toMatchFileSnapshot(join(import.meta.dirname, "guards.txt"));
});

test("every message has an example", () => {
  const shown = new Set(files.flatMap(([, examples]) => examples.flatMap(({ names }) => names)));
  expect([...messages.keys()].filter((name) => !shown.has(name)).sort()).toEqual(Object.keys(GUARDS).sort());
});

test.each([
  "Int(2.5)",
  "Int(Float32(2))",
  'Int(String("2"))',
  'Float64("2")',
  'Float32(String("2"))',
  'Int32("2")',
  "Int(object(2))",
  "Float32(object(2))",
  "UInt8(object(2))",
])("what is advised for %s compiles", async (conversion) => {
  const [{ message }] = await diagnose(`print(${conversion})`);
  const [, advised] = /: write '(.*)'$/.exec(message);
  expect(await diagnose(`print(${advised})`)).toEqual([]);
});
