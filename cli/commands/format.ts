import { writeFileSync } from "node:fs";
import type { Command } from "commander";
import { type ProjectFlags, withEditionFlag } from "../project-flags.ts";
import { UsageError } from "../usage-error.ts";

interface FormatFlags extends Pick<ProjectFlags, "edition"> {
  readonly check?: boolean;
}

export function register(cli: Command): void {
  withEditionFlag(cli.command("format"))
    .description("lay out the white space of Mojo files, in place")
    .argument("<files...>", ".mojo or .🔥 files")
    .option("--check", "change nothing, and fail if a file would change")
    .action(format);
}

async function format(files: readonly string[], { check, edition }: FormatFlags): Promise<void> {
  const [{ DiskProject }, { formatSource }] = await Promise.all([
    import("../disk-project.ts"),
    import("../../compiler/index.ts"),
  ]);
  const notebook = files.find((file) => /\.ipynb$/i.test(file));
  if (notebook) throw new UsageError(`'${notebook}' is a notebook, which cannot be formatted`);
  for (const file of files) {
    const disk = new DiskProject(file, { edition });
    const [path, text] = Object.entries(disk.project?.files ?? {})[0] ?? [];
    const formatted = path === undefined ? undefined : formatSource(path, text, edition);
    if (!formatted || "obstacle" in formatted) {
      disk.report(formatted ? [formatted.obstacle] : []);
      process.exitCode = 1;
    } else if (formatted.text !== text) {
      console.log(`${check ? "Would format" : "Formatted"} ${file}`);
      if (check) process.exitCode = 1;
      else writeFileSync(file, formatted.text);
    }
  }
}
