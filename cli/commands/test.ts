import { readFileSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import type { Kindling } from "../../package/kindling.ts";
import { createNodeRunner } from "../../wasm-runtime/node/index.ts";
import type { ProgramTestFlags } from "../program-tests.ts";
import { withProjectFlags } from "../project-flags.ts";
import { type TestFile, testFilesAt } from "../test-files.ts";

interface TestFlags extends ProgramTestFlags {
  readonly settings: string;
}

export function register(cli: Command): void {
  withProjectFlags(cli.command("test"))
    .description("run the tests of Mojo files, and check the examples in Markdown files")
    .argument("<paths...>", "Mojo or Markdown files, or folders to search for them")
    .option("--filter <text>", "run only the Mojo tests whose FILE::NAME contains this")
    .option("--checked", "in Mojo tests, check every memory access, and report leaks")
    .option("--settings <words>", "for every example, such as edition=0.7", "")
    .option("--timeout <seconds>", "how long one test or example may run", parseSeconds, 60)
    .action(async (paths: string[], flags: TestFlags) => {
      process.exitCode = (await test(paths.flatMap(testFilesAt), flags)) ? 0 : 1;
    });
}

function parseSeconds(text: string): number {
  if (!(Number(text) > 0 && Number(text) <= 86_400))
    throw new InvalidArgumentError("It must be above 0, and at most 86400.");
  return Number(text);
}

async function test(files: readonly TestFile[], flags: TestFlags): Promise<boolean> {
  const [{ kindlingOver }, { testProgram }] = await Promise.all([
    import("../../package/kindling.ts"),
    import("../program-tests.ts"),
  ]);
  const kindling = kindlingOver(createNodeRunner());
  let [passed, failed] = [0, 0];
  try {
    for (const { path, kind } of files) {
      for await (const hasPassed of (kind === "program" ? testProgram : testExamples)(path, kindling, flags)) {
        if (hasPassed) passed++;
        else failed++;
      }
    }
  } finally {
    kindling.dispose();
  }

  // Passing with nothing to check would hide a wrong path, or a misspelt fence or name.
  if (passed + failed === 0) process.stderr.write("kindling: found no ```mojo examples, and no tests\n");
  else process.stdout.write(`${passed} passed, ${failed} failed\n`);
  return failed === 0 && passed > 0;
}

/** Gives whether each example of a Markdown file passed. */
async function* testExamples(path: string, kindling: Kindling, flags: TestFlags): AsyncGenerator<boolean> {
  const [{ decodeSource }, { parseSettings }, { testDocument }] = await Promise.all([
    import("../../compiler/index.ts"),
    import("../../web/embed/example-source.ts"),
    import("../document-tests/test-document.ts"),
  ]);
  const settings = new Map([
    ...(flags.edition ? [["edition", flags.edition] as const] : []),
    ...parseSettings(flags.settings),
  ]);
  const decoded = decodeSource(readFileSync(path));
  const verdicts =
    "problem" in decoded
      ? [{ line: 1, complaint: decoded.problem }]
      : testDocument({ path, text: decoded.text }, kindling, { settings, timeoutSeconds: flags.timeout });
  for await (const { line, complaint } of verdicts) {
    if (complaint !== undefined) process.stderr.write(`${path}:${line}:1: error: ${complaint}\n\n`);
    yield complaint === undefined;
  }
}
