/** Runs a document's examples just as a page would, and compares what they do with what the document says. */
import { renderDiagnostic } from "../../compiler/index.ts";
import type { Execution, Kindling } from "../../package/kindling.ts";
import type { RunEvent } from "../../wasm-runtime/api.ts";
import { renderFailure } from "../../wasm-runtime/failure.ts";
import { assembleProgram } from "../../web/embed/example-program.ts";
import type { Settings } from "../../web/embed/example-source.ts";
import { createMuting } from "../../web/embed/muting.ts";
import { type Relocation, relocateDiagnostic, relocateFailure } from "../../web/embed/relocate.ts";
import { type Project, sourcesOf } from "../../web/project/project.ts";
import { type DocumentExample, examplesIn } from "./examples.ts";
import { errorMatches, outputMatches } from "./matching.ts";

export interface Document {
  readonly path: string;
  readonly text: string;
}

export interface TestOptions {
  /** What every example has unless it says otherwise. */
  readonly settings: Settings;
  readonly timeoutSeconds: number;
}

export interface Verdict {
  readonly line: number;
  /** What is wrong, if anything. */
  readonly complaint: string | undefined;
}

interface Behaviour {
  readonly output: string;
  readonly error?: {
    /** Without the quoted source, in which any word of the example would be found. */
    readonly message: string;
    readonly report: string;
  };
}

const MAX_OUTPUT_LENGTH = 1_000_000;

export async function* testDocument(
  document: Document,
  kindling: Kindling,
  options: TestOptions,
): AsyncGenerator<Verdict> {
  const examples = examplesIn(document.text, options.settings);
  for (const [index, example] of examples.entries()) {
    if (example.source.settings.has("file")) continue;
    const complaint = await observe(examples.slice(0, index + 1), document.path, kindling, options).then(
      (behaviour) => judge(example, behaviour),
      (error: Error) => error.message,
    );
    yield { line: example.line, complaint };
  }
}

async function observe(
  examples: readonly DocumentExample[],
  documentPath: string,
  kindling: Kindling,
  { timeoutSeconds }: TestOptions,
): Promise<Behaviour> {
  const { project, originOf } = assembleProgram(examples, { mute: true });
  const inDocument: Relocation = (path, position) => {
    const origin = originOf(path, position);
    if (origin === undefined) return undefined;
    const { line, source } = origin.example;
    return { path: documentPath, line: line + source.lineOffset + origin.line, column: position.column };
  };

  const isCompileOnly = examples.at(-1)?.source.settings.has("compile-only") === true;
  const { diagnostics, outcome, ...written } = isCompileOnly
    ? { ...(await kindling.compile(sourcesOf(project))), outcome: undefined, stdout: "", stderr: "" }
    : await runWithinLimits(project, kindling, timeoutSeconds);

  const output = written.stdout;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) {
    const report = errors.map((error) => renderDiagnostic(relocateDiagnostic(error, inDocument))).join("\n");
    return { output, error: { message: errors.map(({ message }) => message).join("\n"), report } };
  }
  switch (outcome?.kind) {
    case "failed": {
      const report = renderFailure(relocateFailure(outcome.failure, inDocument));
      return { output, error: { message: outcome.failure.message, report } };
    }
    case "exited": {
      const message = `${written.stderr}exit status ${outcome.status}`;
      return outcome.status === 0 ? { output } : { output, error: { message, report: message } };
    }
    default:
      return { output };
  }
}

/** Throws if the example had to be stopped. */
async function runWithinLimits(project: Project, kindling: Kindling, timeoutSeconds: number): Promise<Execution> {
  const limits = new AbortController();
  const timer = setTimeout(
    () => limits.abort(new Error(`the example ran for over ${timeoutSeconds} s`)),
    timeoutSeconds * 1000,
  );
  const written = { stdout: "", stderr: "" };
  const unmuted = createMuting();
  const onEvent = (received: RunEvent): void => {
    const event = unmuted(received);
    if (event?.kind !== "output") return;
    written[event.stream] += event.text;
    if (written[event.stream].length > MAX_OUTPUT_LENGTH) {
      limits.abort(new Error(`the example printed over ${MAX_OUTPUT_LENGTH} characters`));
    }
  };

  // Giving the files keeps the example off the real disk, as on a page.
  const { entry, args, stdin, files, checked } = project;
  const options = { args: [entry, ...args], stdin, files, checked, onEvent, signal: limits.signal };
  const execution = await kindling.run(sourcesOf(project), options).finally(() => clearTimeout(timer));
  limits.signal.throwIfAborted();
  return { ...execution, ...written };
}

function judge({ stated }: DocumentExample, { output, error }: Behaviour): string | undefined {
  if (stated.error === undefined) {
    if (error) return `the example has an error\n${error.report}`;
  } else if (error === undefined) {
    return `the example should have an error, and has none${section("stated", stated.error)}`;
  } else if (!errorMatches(stated.error, error.message)) {
    return `the example has another error than is stated${section("stated", stated.error)}\n${error.report}`;
  }
  if (stated.output === undefined || outputMatches(stated.output, output)) return undefined;
  return `the output is not what is stated${section("stated", stated.output)}${section("printed", output)}`;
}

function section(heading: string, text: string): string {
  return `\n  ${heading}:\n${text.trimEnd().replace(/^/gm, "    ")}`;
}
