import type { CompileOptions, CompileResult, Diagnostic, Project } from "../../compiler/api.ts";
import type { EditorQueries } from "../../compiler/editor/api.ts";
import { createCompiler, decodeSource, notebookToScript } from "../../compiler/index.ts";

/** What the compiler's worker offers to the page. */
export interface CompilerService {
  /** Answers as soon as the worker's script has loaded. */
  ping(): void;
  warmUp(): Promise<void>;
  check(project: Project): readonly Diagnostic[];
  compile(project: Project, options: CompileOptions): Promise<CompileResult>;
  ask(query: keyof EditorQueries, args: readonly unknown[]): unknown;
  readSource(path: string, bytes: Uint8Array): ReturnType<typeof decodeSource>;
}

export function createCompilerService(): CompilerService {
  const compiler = createCompiler();
  const editor: Partial<EditorQueries> = {};
  return {
    ping: () => {},
    warmUp: () => compiler.warmUp(),
    check: (project) => compiler.check(project),
    compile: (project, options) => compiler.compile(project, options),
    ask: (query, args) => editor[query] && Reflect.apply(editor[query], editor, args),
    readSource(path, bytes) {
      const decoded = decodeSource(bytes);
      return "text" in decoded && path.endsWith(".ipynb") ? notebookToScript(decoded.text) : decoded;
    },
  };
}
