import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, parse } from "node:path";
import type { Command } from "commander";
import type { Program } from "../../compiler/api.ts";
import { type ProjectFlags, withProjectFlags } from "../project-flags.ts";
import { UsageError } from "../usage-error.ts";

interface BuildFlags extends ProjectFlags {
  readonly output?: string;
}

export function register(cli: Command): void {
  withProjectFlags(cli.command("build"))
    .description("write a .wasm module, and a loader that lets JavaScript call its @export functions")
    .argument("<file>", "a .mojo, .🔥 or .ipynb file")
    .option("-o, --output <path>", "the module's path; the loader gets the same with .mjs (default: NAME.wasm)")
    .action(async (file: string, flags: BuildFlags) => {
      process.exitCode = await build(file, flags);
    });
}

async function build(file: string, flags: BuildFlags): Promise<number> {
  const [{ DiskProject }, { createKindling }, { default: loader }] = await Promise.all([
    import("../disk-project.ts"),
    import("../../package/node.ts"),
    import("../../wasm-runtime/standalone/loader.ts?library"),
  ]);
  const disk = new DiskProject(file, flags);
  // One thread and plain SIMD, so that the module runs in any page.
  const options = { readFile: disk.readFile, threads: false, relaxedSimd: false };
  const compiled = disk.project && (await createKindling({ keepWarm: false }).compile(disk.project, options));
  if (disk.report(compiled?.diagnostics ?? []) || !compiled?.program) return 1;
  if (usesPython(compiled.program)) {
    process.stderr.write(`${file}:1:1: error: a built module cannot use Python, which only \`kindling run\` loads\n`);
    return 1;
  }

  const stem = (flags.output ?? parse(file).name).replace(/\.wasm$/, "");
  try {
    mkdirSync(dirname(stem), { recursive: true });
    writeFileSync(`${stem}.wasm`, compiled.program.wasm);
    writeFileSync(`${stem}.mjs`, loaderText(loader, `${basename(stem)}.wasm`, compiled.program));
  } catch (error) {
    throw new UsageError(`cannot write '${stem}.wasm': ${(error as Error).message}`);
  }
  process.stdout.write(`Wrote ${stem}.wasm and ${stem}.mjs\n`);
  return 0;
}

function usesPython({ wasm }: Program): boolean {
  return WebAssembly.Module.imports(new WebAssembly.Module(wasm)).some(({ name }) => name.startsWith("python_"));
}

function loaderText(loader: string, wasmName: string, { memory, signatures }: Program): string {
  const address = JSON.stringify(`./${encodeURIComponent(wasmName)}`);
  return `// Written by \`kindling build\`.

/** Gives the module's \`@export\` functions, its \`main\`, and its \`memory\`. An \`Int\` is a BigInt. */
export function load(options) {
  return runtime.loadModule(new URL(${address}, import.meta.url), ${JSON.stringify({ memory, signatures })}, options);
}
export default load;

const runtime = ${loader};
`;
}
