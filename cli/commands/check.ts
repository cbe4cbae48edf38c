import type { Command } from "commander";
import { type ProjectFlags, withProjectFlags } from "../project-flags.ts";

export function register(cli: Command): void {
  withProjectFlags(cli.command("check"))
    .description("report errors and warnings without running anything")
    .argument("<files...>", ".mojo, .🔥 or .ipynb files")
    .action(check);
}

async function check(files: readonly string[], flags: ProjectFlags): Promise<void> {
  const [{ DiskProject }, { createCompiler }] = await Promise.all([
    import("../disk-project.ts"),
    import("../../compiler/index.ts"),
  ]);
  const compiler = createCompiler();
  for (const disk of files.map((file) => new DiskProject(file, flags))) {
    const diagnostics = disk.project
      ? compiler.check(disk.project, { readFile: disk.readFile, instantiate: true })
      : [];
    if (disk.report(diagnostics, compiler)) process.exitCode = 1;
  }
}
