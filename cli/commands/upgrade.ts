import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import type { LineChange } from "../../compiler/api.ts";
import { type ProjectFlags, withProjectFlags } from "../project-flags.ts";
import { UsageError } from "../usage-error.ts";

interface UpgradeFlags extends ProjectFlags {
  readonly write?: boolean;
}

export function register(cli: Command): void {
  withProjectFlags(cli.command("upgrade"))
    .description("rewrite programs, and the modules that they import, to Mojo 1.2")
    .argument("<files...>", ".mojo or .🔥 files")
    .option("--write", "make the changes without asking")
    .action(upgrade);
}

async function upgrade(files: readonly string[], flags: UpgradeFlags): Promise<void> {
  const [{ DiskProject }, { createCompiler }] = await Promise.all([
    import("../disk-project.ts"),
    import("../../compiler/index.ts"),
  ]);
  const notebook = files.find((file) => /\.ipynb$/i.test(file));
  if (notebook) throw new UsageError(`'${notebook}' is a notebook, which cannot be upgraded`);
  const compiler = createCompiler();
  // Nothing is written until all is read, since the programs may share modules.
  const texts = new Map<string, string>();
  for (const disk of files.map((file) => new DiskProject(file, flags))) {
    const result = disk.project && compiler.upgrade(disk.project, { readFile: disk.readFile });
    for (const [path, { text, changes }] of Object.entries(result?.files ?? {})) {
      const place = disk.pathOnDisk(path);
      if (!texts.has(resolve(place))) process.stdout.write(asPatch(place, changes));
      texts.set(resolve(place), text);
    }
    if (result?.isRefused) process.stderr.write(`Not upgraded, as it has errors in Mojo ${result.from}:\n`);
    else if (result?.remaining.length) process.stderr.write("Left to do by hand, by line of the new text:\n");
    if (disk.report(result?.remaining ?? [])) process.exitCode = 1;
  }
  const count = `${texts.size} ${texts.size === 1 ? "file" : "files"}`;
  if (texts.size === 0) process.stderr.write("Nothing to change.\n");
  else if (flags.write || (await isConfirmed(`Rewrite ${count}? [y/N] `))) {
    for (const [path, text] of texts) writeFileSync(path, text);
    process.stderr.write(`Rewrote ${count}. Run with --edition 1.2, or pin that version in the project's manifest.\n`);
  } else process.stderr.write(`Nothing was changed. Add --write to rewrite ${count}.\n`);
}

function asPatch(path: string, changes: readonly LineChange[]): string {
  const range = (line: number, { length }: readonly string[]): string => `${length === 0 ? line - 1 : line},${length}`;
  const hunks = changes.flatMap(({ oldLine, newLine, removed, added }) => [
    `@@ -${range(oldLine, removed)} +${range(newLine, added)} @@`,
    ...removed.map((line) => `-${line}`),
    ...added.map((line) => `+${line}`),
  ]);
  return `${[`--- ${path}`, `+++ ${path}`, ...hunks].join("\n")}\n`;
}

async function isConfirmed(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const { createInterface } = await import("node:readline/promises");
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(question).catch(() => "");
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
