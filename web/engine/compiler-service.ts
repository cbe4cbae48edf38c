import type { CompileOptions, CompileResult, Diagnostic, Project } from "../../compiler/api.ts";
import { createCompiler } from "../../compiler/index.ts";

/** What the compiler's worker offers to the page. */
export interface CompilerService {
  /** Answers as soon as the worker's script has loaded. */
  ping(): void;
  warmUp(): Promise<void>;
  check(project: Project): readonly Diagnostic[];
  compile(project: Project, options: CompileOptions): Promise<CompileResult>;
}

export function createCompilerService(): CompilerService {
  const compiler = createCompiler();
  return {
    ping: () => {},
    warmUp: () => compiler.warmUp(),
    check: (project) => compiler.check(project),
    compile: (project, options) => compiler.compile(project, options),
  };
}
