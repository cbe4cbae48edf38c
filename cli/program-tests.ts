/** Runs the tests of a Mojo file on disk, and reports each as it ends. */
import type { Kindling } from "../package/kindling.ts";
import { runTests, type TestResult } from "../wasm-runtime/testing/run-tests.ts";
import { DiskProject } from "./disk-project.ts";
import { reportFailure } from "./failure-report.ts";
import type { ProjectFlags } from "./project-flags.ts";
import { tuningOnDisk } from "./tuning-cache.ts";

export interface ProgramTestFlags extends ProjectFlags {
  readonly timeout: number;
  readonly filter?: string;
  readonly checked?: boolean;
}

/** Gives whether each test passed. A file that does not compile counts as one that failed. */
export async function* testProgram(path: string, kindling: Kindling, flags: ProgramTestFlags): AsyncGenerator<boolean> {
  const disk = new DiskProject(path, flags);
  const options = {
    readFile: disk.readFile,
    tests: true,
    checked: flags.checked,
    tuning: tuningOnDisk(false, undefined),
  };
  const compiled = disk.project && (await kindling.compile(disk.project, options));
  if (disk.report(compiled?.diagnostics ?? []) || !compiled?.program) {
    process.stdout.write(`FAIL ${path}\n`);
    yield false;
    return;
  }
  const results = runTests(kindling.runner, compiled.program, {
    args: [path],
    environment: { ...process.env } as Record<string, string>,
    timeoutSeconds: flags.timeout,
    filter: ({ name }) => titleOf(path, name).includes(flags.filter ?? ""),
  });
  for await (const result of results) {
    process.stdout.write(`${result.passed ? "PASS" : "FAIL"} ${titleOf(path, result.test.name)}\n`);
    if (!result.passed) explain(result, path, disk, flags.timeout);
    // A program that runs its own tests has its own report.
    else if (result.test.name === "main") process.stdout.write(result.output);
    yield result.passed;
  }
}

function titleOf(path: string, name: string): string {
  return `${path}::${name}`;
}

function explain({ test, outcome, output }: TestResult, path: string, disk: DiskProject, seconds: number): void {
  const { line, column } = test.location.start;
  const ending = outcome.kind === "stopped" ? `ran for over ${seconds} s` : "failed";
  process.stderr.write(`${path}:${line}:${column}: error: ${test.name} ${ending}\n`);
  if (output !== "") process.stderr.write(output.endsWith("\n") ? output : `${output}\n`);
  if (outcome.kind === "failed") reportFailure(outcome.failure, disk.diskPaths);
  else if (outcome.kind === "exited" && output === "") process.stderr.write(`exit status ${outcome.status}\n`);
  process.stderr.write("\n");
}
