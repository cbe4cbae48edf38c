import { type ReadonlySignal, useSignal, useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { CompileResult, Inspection, Program } from "../../../../compiler/api.ts";
import type { Playground } from "../../playground.ts";
import { reportFailure } from "../../state/failure-report.ts";

export type Build =
  | (CompileResult & { readonly program: Program; readonly inspection: Inspection })
  | "compiling"
  | "rejected"
  | "untuned"
  | "failed";

const TYPING_PAUSE_MS = 500;
/** Stop does not end this panel's compiles, so something else must. */
const PATIENCE_MS = 120_000;

/**
 * Compiles again whenever typing pauses, for as long as `isNeeded`.
 * A compile that is out of date may finish, because ending it would mean warming up a new compiler.
 */
export function useBuild(playground: Playground, optimize: boolean, isNeeded: ReadonlySignal<boolean>): Build {
  const { engine, workspace, notices, checking } = playground;
  const build = useSignal<Build>("compiling");
  const queue = useRef(Promise.resolve());
  useSignalEffect(() => {
    if (!isNeeded.value) {
      build.value = "compiling";
      return undefined;
    }
    const project = workspace.project.value;
    const built = { ...project, checked: playground.checked.value };
    let isWanted = true;
    async function compile(): Promise<void> {
      if (!isWanted) return;
      const result = await engine
        .compile(built, { inspect: true, optimize }, AbortSignal.timeout(PATIENCE_MS))
        .catch((failure) => {
          reportFailure(notices, failure, project);
          return "failed" as const;
        });
      if (!isWanted) return;
      if (typeof result !== "string") checking.accept(project, result.diagnostics);
      build.value = typeof result === "string" ? result : buildOf(result);
    }
    const enqueue = (): void => {
      queue.current = queue.current.then(compile);
    };
    const timer = setTimeout(enqueue, build.peek() === "compiling" ? 0 : TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      isWanted = false;
    };
  });
  return build.value;
}

function buildOf(result: CompileResult): Build {
  const { program, inspection } = result;
  return program && inspection ? { ...result, program, inspection } : "rejected";
}
