import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { isMojoPath, sourcesOf } from "../../project/project.ts";
import type { PageProps } from "../playground.ts";
import { isLibraryPath } from "../state/workspace.ts";

/** It is there while the file in view has `test_` functions. */
export function RunTestsButton({ playground }: PageProps): JSX.Element | null {
  const { workspace, checking, engine } = playground;
  const withTests = useSignal<string | undefined>(undefined);

  useSignalEffect(() => {
    const [path, text] = [workspace.activePath.value, workspace.activeContent.peek()];
    // Asked again after each check, which comes when typing pauses.
    if (!checking.diagnostics.value || typeof text !== "string" || !isMojoPath(path) || isLibraryPath(path)) return;
    engine
      .ask("hasTests", path, text, sourcesOf(workspace.project.peek()).edition)
      .catch(() => false)
      .then((hasTests) => (withTests.value = hasTests ? path : undefined));
  });

  const path = workspace.activePath.value;
  if (withTests.value !== path) return null;
  return (
    <button type="button" class="button" onClick={() => playground.runTests(path)}>
      Run tests
    </button>
  );
}
