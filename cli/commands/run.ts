import { type Command, InvalidArgumentError } from "commander";
import type { RunOptions } from "../../wasm-runtime/api.ts";
import { createNodeRunner } from "../../wasm-runtime/node/index.ts";
import { type ProjectFlags, withProjectFlags } from "../project-flags.ts";
import { Terminal } from "../terminal.ts";
import { tuningOnDisk } from "../tuning-cache.ts";

interface RunFlags extends ProjectFlags {
  readonly checked?: boolean;
  readonly optimize: boolean;
  readonly retune?: boolean;
  readonly threads?: number;
  readonly images: string;
}

export function register(cli: Command): void {
  withProjectFlags(cli.command("run"))
    .description("compile a program and run it")
    .argument("<file>", "a .mojo, .🔥 or .ipynb file")
    .argument("[arguments...]", "for the program; put options before the file")
    .option("--checked", "check every memory access, and report leaks")
    .option("--retune", "measure each search again, whatever is cached")
    .option("--no-optimize", "compile sooner and run slower")
    .option("--threads <count>", "how many threads parallelize uses (default: one for each core)", parseCount)
    .option("--images <folder>", "where to write the images and charts that the program shows", ".")
    .passThroughOptions()
    .action(async (file: string, args: string[], flags: RunFlags) => {
      process.exitCode = await run(file, args, flags);
    });
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above zero.");
  return Number(text);
}

async function run(file: string, args: readonly string[], flags: RunFlags): Promise<number> {
  // The runner comes first, so that its worker starts while the compiler loads.
  const runner = createNodeRunner({ threadCount: flags.threads, keepWarm: false });
  const [{ DiskProject }, { noteOnGuess }, { kindlingOver }] = await Promise.all([
    import("../disk-project.ts"),
    import("../editions.ts"),
    import("../../package/kindling.ts"),
  ]);
  const disk = new DiskProject(file, flags);
  const terminal = new Terminal(flags.images, disk.name, () => runner.dispose());
  const runOptions: RunOptions = {
    args: [file, ...args],
    environment: { ...process.env } as Record<string, string>,
    onEvent: (event) => terminal.show(event),
    onInput: () => terminal.readInput(),
  };
  const { checked, optimize } = flags;
  const tuning = tuningOnDisk(flags.retune, flags.threads);
  const options = { readFile: disk.readFile, checked, optimize, tuning, evaluators: runOptions };
  const { compile, compiler } = kindlingOver(runner);
  const compiled = disk.project && (await compile(disk.project, options));
  if (disk.report(compiled?.diagnostics ?? [], compiler) || !disk.project || !compiled?.program) {
    terminal.close();
    return 1;
  }
  const note = process.stderr.isTTY && noteOnGuess(compiler, disk.project, disk, compiled.edition);
  if (note) process.stderr.write(`kindling: ${note}\n`);

  if (compiled.idleness) disk.report([compiled.idleness]);
  const outcome = await runner.run(compiled.program, runOptions).outcome;
  terminal.close();
  if (outcome.kind === "failed") disk.reportFailure(outcome.failure);
  return outcome.kind === "exited" ? outcome.status : 1;
}
