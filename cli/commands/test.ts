import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { createNodeRunner } from "../../wasm-runtime/node/index.ts";
import { UsageError } from "../usage-error.ts";

interface TestFlags {
  readonly settings: string;
  readonly timeout: number;
}

const MARKDOWN_NAME = /\.(md|mdx|markdown|qmd)$/i;

export function register(cli: Command): void {
  cli
    .command("test")
    .description("run the Mojo examples in Markdown files, and check their stated output or error")
    .argument("<paths...>", "Markdown files, or folders to search for them")
    .option("--settings <words>", "for every example, such as edition=0.7", "")
    .option("--timeout <seconds>", "how long one example may run", parseSeconds, 60)
    .action(async (paths: string[], flags: TestFlags) => {
      process.exitCode = (await test(paths.flatMap(documentsAt), flags)) ? 0 : 1;
    });
}

function parseSeconds(text: string): number {
  if (!(Number(text) > 0 && Number(text) <= 86_400))
    throw new InvalidArgumentError("It must be above 0, and at most 86400.");
  return Number(text);
}

function documentsAt(path: string): string[] {
  if (!existsSync(path)) throw new UsageError(`there is no file or folder '${path}'`);
  if (statSync(path).isDirectory()) return documentsUnder(path);
  if (!MARKDOWN_NAME.test(path)) throw new UsageError(`'${path}' is not a Markdown file`);
  return [path];
}

function documentsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return documentsUnder(path);
      return MARKDOWN_NAME.test(path) ? [path] : [];
    })
    .sort();
}

async function test(paths: readonly string[], flags: TestFlags): Promise<boolean> {
  const [{ decodeSource }, { kindlingOver }, { parseSettings }, { testDocument }] = await Promise.all([
    import("../../compiler/index.ts"),
    import("../../package/kindling.ts"),
    import("../../web/embed/example-source.ts"),
    import("../document-tests/test-document.ts"),
  ]);
  const kindling = kindlingOver(createNodeRunner());
  const options = { settings: parseSettings(flags.settings), timeoutSeconds: flags.timeout };
  let [passed, failed] = [0, 0];
  const fail = (place: string, complaint: string): void => {
    failed++;
    process.stderr.write(`${place}:1: error: ${complaint}\n\n`);
  };

  try {
    for (const path of paths) {
      const decoded = decodeSource(readFileSync(path));
      if ("problem" in decoded) {
        fail(`${path}:1`, decoded.problem);
        continue;
      }
      for await (const { line, complaint } of testDocument({ path, text: decoded.text }, kindling, options)) {
        if (complaint === undefined) passed++;
        else fail(`${path}:${line}`, complaint);
      }
    }
  } finally {
    kindling.dispose();
  }

  // Passing with nothing to check would hide a wrong path or a misspelt fence.
  if (passed + failed === 0) process.stderr.write("kindling: found no ```mojo examples\n");
  else process.stdout.write(`${passed} passed, ${failed} failed\n`);
  return failed === 0 && passed > 0;
}
