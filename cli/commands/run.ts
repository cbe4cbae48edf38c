import { availableParallelism } from "node:os";
import { parse } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { TuningEvent } from "../../compiler/autotune/api.ts";
import { preloadCodeGenerator } from "../../compiler/emit/api.ts";
import type { Runner, RunOptions } from "../../wasm-runtime/api.ts";
import { createNodeRunner } from "../../wasm-runtime/node/index.ts";
import { reportFailure } from "../failure-report.ts";
import { type CompiledFile, ProgramCache } from "../program-cache.ts";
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
  const terminal = new Terminal(flags.images, parse(file).name, () => runner.dispose());
  const runOptions: RunOptions = {
    args: [file, ...args],
    environment: { ...process.env } as Record<string, string>,
    onEvent: (event) => terminal.show(event),
    onInput: () => terminal.readInput(),
  };
  const screen = process.stderr.isTTY && { colors: process.stderr.hasColors() };
  const cache = new ProgramCache({ file, flags, screen, cores: availableParallelism() });
  const cached = cache.get();
  if (cached) process.stderr.write(cached.remarks);
  const compiled = cached ?? (await compileFile(file, flags, runner, runOptions, cache));
  const outcome = compiled && (await runner.run(compiled.program, runOptions).outcome);
  terminal.close();
  if (compiled && outcome?.kind === "failed") reportFailure(outcome.failure, compiled.diskPaths);
  return outcome?.kind === "exited" ? outcome.status : 1;
}

async function compileFile(
  file: string,
  flags: RunFlags,
  runner: Runner,
  evaluators: RunOptions,
  cache: ProgramCache,
): Promise<CompiledFile | undefined> {
  preloadCodeGenerator();
  const [{ DiskProject }, { noteOnGuess }, { kindlingOver }] = await Promise.all([
    import("../disk-project.ts"),
    import("../editions.ts"),
    import("../../package/kindling.ts"),
  ]);
  const disk = new DiskProject(file, flags);
  const { checked, optimize } = flags;
  const onDisk = tuningOnDisk(flags.retune, flags.threads);
  let isTuned = false;
  const onEvent = (event: TuningEvent): void => {
    isTuned = true;
    onDisk.onEvent?.(event);
  };
  const options = { readFile: disk.readFile, checked, optimize, tuning: { ...onDisk, onEvent }, evaluators };
  const { compile, compiler } = kindlingOver(runner);
  const result = disk.project && (await compile(disk.project, options));
  if (disk.report(result?.diagnostics ?? [], compiler) || !disk.project || !result?.program) return undefined;
  const note = process.stderr.isTTY && noteOnGuess(compiler, disk.project, disk, result.edition);
  if (note) disk.remark(`kindling: ${note}`);
  if (result.idleness) disk.report([result.idleness]);

  const { remarks, diskPaths, reads } = disk;
  const compiled = { program: result.program, remarks, diskPaths, fingerprints: reads.fingerprints };
  // A search has a cache of its own, and prints while it is compiled.
  if (!isTuned) cache.set(compiled);
  return compiled;
}
