// Runs every Mojo program in a `fixtures` folder of the compiler or the library. A folder with main.mojo is one project.
// The examples in the docstrings of `std` run here too, as `kindling test` would run them.
//
//   #> text              the next line of standard output; together they are all of it
//   #! text              the run ends non-zero, and standard error or an error message contains the text
//   #< text              the next line of standard input
//   code  # error: word    an error on this line, whose message contains the word; no other error is allowed
//   code  # warning: word  likewise a warning, though others are allowed
//   code  # fails: word    the run fails with a message that contains the word, and names this line
//   # edition: 0.7   # define: NAME=value   # args: a b   # checked: true
//
// FIXTURE_OPTIONS='{"checked": true}' runs them all with other compiler options.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { build } from "vite";
import { afterAll, expect, test } from "vitest";
import { testDocument } from "../cli/document-tests/test-document.ts";
import { libraryReference } from "../compiler/index.ts";

const ROOT = join(import.meta.dirname, "..");
const RUN_LIMIT_MILLISECONDS = 40_000;

// The built package compiles much faster than modules that Vitest has transformed one by one.
const outDir = mkdtempSync(join(ROOT, "node_modules/.kindling-fixtures-"));
afterAll(() => rmSync(outDir, { recursive: true }));
await build({ root: ROOT, mode: "node", logLevel: "error", build: { outDir } });
writeFileSync(join(outDir, "package.json"), '{ "type": "module" }');
const { createKindling, decodeSource, renderDiagnostic, renderFailure } = await import(join(outDir, "index.js"));

function findPrograms(folder, isFixtures = false) {
  if (isFixtures && existsSync(join(folder, "main.mojo")))
    return [{ entry: join(folder, "main.mojo"), isProject: true }];
  return readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
    const path = join(folder, item.name);
    if (item.isDirectory()) return findPrograms(path, isFixtures || item.name === "fixtures");
    return isFixtures && /\.(mojo|🔥)$/u.test(item.name) ? [{ entry: path, isProject: false }] : [];
  });
}

function loadFixture({ entry, isProject }) {
  const folder = dirname(entry);
  const paths = isProject
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((item) => item.isFile())
        .map((item) => join(item.parentPath, item.name))
    : [entry];
  const bytes = paths.map((path) => [relative(folder, path).replaceAll("\\", "/"), readFileSync(path)]);
  const sources = bytes
    .filter(([path]) => /\.(mojo|🔥)$/u.test(path))
    .map(([path, data]) => [path, decodeSource(data).text]);
  const marks = (pattern) =>
    sources.flatMap(([path, text]) =>
      text.split(/\r?\n/).flatMap((line, index) => {
        const match = pattern.exec(line);
        return match ? [{ place: `${path}:${index + 1}`, text: match[1] }] : [];
      }),
    );
  const texts = (pattern) => marks(pattern).map((mark) => mark.text);
  const lines = (pattern) =>
    texts(pattern)
      .map((line) => `${line}\n`)
      .join("");
  return {
    project: {
      files: Object.fromEntries(sources),
      entry: basename(entry),
      edition: texts(/^# edition: (.*)/)[0] ?? "0.5",
      defines: Object.fromEntries(texts(/^# define: (.*)/).map((define) => define.split("="))),
    },
    options: {
      files: Object.fromEntries(bytes),
      stdin: lines(/^#< ?(.*)/),
      args: [basename(entry), ...texts(/^# args: (.*)/).flatMap((args) => args.split(" "))],
      ...Object.fromEntries(texts(/^# checked: (.*)/).map((text) => ["checked", text === "true"])),
    },
    output: lines(/^#> ?(.*)/),
    complaints: texts(/^#! (.*)/),
    errors: marks(/# error: (.*)/),
    warnings: marks(/# warning: (.*)/),
    failures: marks(/# fails: (.*)/),
  };
}

const mentions = (text, word) => text.toLowerCase().includes(word.toLowerCase());
const placeOf = ({ location }) => `${location.path}:${location.start.line}`;
const render = (diagnostics) => diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n");

function unmet(marks, diagnostics) {
  return marks.filter(
    (mark) => !diagnostics.some((found) => placeOf(found) === mark.place && mentions(found.message, mark.text)),
  );
}

function expectDiagnostics(fixture, diagnostics) {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  const isExpected = (error) =>
    fixture.errors.some((mark) => mark.place === placeOf(error)) ||
    fixture.complaints.some((text) =>
      render([{ ...error, location: { ...error.location, lineText: "" } }]).includes(text),
    );
  expect(render(errors.filter((error) => !isExpected(error))), "unexpected errors").toBe("");
  expect(unmet(fixture.errors, errors), `missing errors; found:\n${render(errors)}`).toEqual([]);
  expect(unmet(fixture.warnings, warnings), `missing warnings; found:\n${render(warnings)}`).toEqual([]);
}

function expectRun(fixture, { outcome, stdout, stderr }) {
  const failure = outcome.kind === "failed" ? outcome.failure : undefined;
  const said = stderr + (failure ? renderFailure(failure) : "");
  expect(outcome.kind, "the program did not finish").not.toBe("stopped");
  expect(failure?.cause, said).not.toBe("host");
  const shouldFail = fixture.failures.length + fixture.complaints.length > 0;
  expect(outcome.status !== 0, `whether it fails; it said:\n${stdout}${said}`).toBe(shouldFail);
  for (const { place, text } of fixture.failures) {
    expect(said).toContain(`${place}:`);
    expect(said.replaceAll(fixture.project.entry, "").toLowerCase()).toContain(text.toLowerCase());
  }
  for (const text of fixture.complaints) expect(said).toContain(text);
  expect(stdout).toBe(fixture.output);
}

// Several threads even on a machine with one core.
const kindling = createKindling({ threadCount: 3 });
afterAll(() => kindling.dispose());

for (const program of ["compiler", "stdlib"].flatMap((folder) => findPrograms(join(ROOT, folder)))) {
  test(relative(ROOT, program.entry), async () => {
    const fixture = loadFixture(program);
    const { output, complaints, errors, warnings, failures } = fixture;
    expect(
      [output, complaints, errors, warnings, failures].some((marks) => marks.length > 0),
      "it expects something",
    ).toBe(true);

    const execution = await kindling.run(fixture.project, {
      ...JSON.parse(process.env.FIXTURE_OPTIONS ?? "{}"),
      ...fixture.options,
      signal: AbortSignal.timeout(RUN_LIMIT_MILLISECONDS),
    });
    expectDiagnostics(fixture, execution.diagnostics);
    if (execution.outcome) expectRun(fixture, execution);
  });
}

for (const { name: module, doc, items } of libraryReference("1.2")) {
  const entries = items.flatMap((item) => [item, ...item.members]);
  const docs = [doc, ...entries.flatMap(({ declarations }) => declarations.map(({ doc }) => doc))];
  const text = docs.filter((doc) => doc.includes("```mojo")).join("\n\n");
  if (text === "") continue;
  test(`the examples of ${module}`, async () => {
    const options = { settings: new Map([["edition", "1.2"]]), timeoutSeconds: RUN_LIMIT_MILLISECONDS / 1000 };
    const complaints = [];
    for await (const { complaint } of testDocument({ path: module, text }, kindling, options))
      complaints.push(complaint);
    expect(complaints.length).toBeGreaterThan(0);
    expect(complaints.filter(Boolean).join("\n")).toBe("");
  });
}
