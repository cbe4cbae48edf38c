import type { JSX } from "preact";
import { diagnosticElement } from "../../output/problems.ts";
import { hasCertainFix } from "../../project/edits.ts";
import { isNotebookPath } from "../../project/project.ts";
import type { PageProps } from "../playground.ts";
import { Adopted, Placeholder } from "./controls.tsx";

export function ProblemsPanel({ playground: { checking, files } }: PageProps): JSX.Element {
  const diagnostics = checking.diagnostics.value;
  const fixable = diagnostics?.filter((found) => hasCertainFix(found) && !isNotebookPath(found.location.path)) ?? [];
  return (
    <div class="panel">
      {fixable.length > 1 && (
        <div class="panel-header">
          <button type="button" class="button" onClick={() => files.applyCertainFixes(fixable)}>
            Fix all {fixable.length}
          </button>
        </div>
      )}
      {diagnostics?.length ? (
        <Adopted
          class="panel-content output"
          elements={diagnostics.map((found) => diagnosticElement(found, files.problemActions))}
        />
      ) : (
        <Placeholder>{diagnostics ? "No problems found." : "Checking…"}</Placeholder>
      )}
    </div>
  );
}
