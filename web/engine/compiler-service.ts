import { type Remote, releaseProxy } from "comlink";
import type {
  CompileOptions,
  CompileResult,
  Diagnostic,
  Edition,
  EditionChoice,
  Project,
  Upgrade,
} from "../../compiler/api.ts";
import type { TuningCache, TuningHost } from "../../compiler/autotune/api.ts";
import type { EditorQueries } from "../../compiler/editor/api.ts";
import { createCompiler, decodeSource, notebookToScript } from "../../compiler/index.ts";
import { isNotebookPath } from "../project/project.ts";

/** The options of a compile that are plain data. */
export type CompileSettings = Omit<CompileOptions, "readFile" | "tuning"> & Pick<TuningHost, "device" | "retune">;

/** The functions of a `TuningHost`. They stay on the page, which has the runner. */
export type TuningCallbacks = TuningCache & Required<Pick<TuningHost, "evaluate" | "onEvent">>;

/** What the compiler's worker offers to the page. */
export interface CompilerService {
  /** Answers as soon as the worker's script has loaded. */
  ping(): void;
  warmUp(edition?: Edition): Promise<void>;
  check(project: Project): readonly Diagnostic[];
  chooseEdition(project: Project): EditionChoice;
  upgrade(project: Project): Upgrade;
  compile(project: Project, settings: CompileSettings, page: TuningCallbacks): Promise<CompileResult>;
  ask(query: keyof EditorQueries, args: readonly unknown[]): unknown;
  readSource(path: string, bytes: Uint8Array): ReturnType<typeof decodeSource>;
}

export function createCompilerService(): CompilerService {
  const compiler = createCompiler();
  return {
    ping: () => {},
    warmUp: (edition) => compiler.warmUp(edition),
    check: (project) => compiler.check(project),
    chooseEdition: (project) => compiler.chooseEdition(project),
    upgrade: (project) => compiler.upgrade(project),
    async compile(project, { device, retune, ...options }, page) {
      let lastEvent: unknown;
      const tuning: TuningHost = {
        device,
        retune,
        cache: page,
        evaluate: (evaluator) => page.evaluate(evaluator),
        onEvent(event) {
          lastEvent = page.onEvent(event);
        },
      };
      const result = await compiler.compile(project, { ...options, tuning });
      // Events take another channel than the result, and must not arrive after it.
      await lastEvent;
      (page as Remote<TuningCallbacks>)[releaseProxy]();
      return result;
    },
    ask: (query, args) => Reflect.apply(compiler.editor[query], compiler.editor, args),
    readSource(path, bytes) {
      const decoded = decodeSource(bytes);
      const script = "text" in decoded && isNotebookPath(path) ? notebookToScript(decoded.text) : decoded;
      return "problem" in script ? script : decoded;
    },
  };
}
