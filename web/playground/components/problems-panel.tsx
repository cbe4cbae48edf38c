import type { JSX } from "preact";
import { diagnosticElement } from "../../output/problems.ts";
import type { PageProps } from "../playground.ts";
import { Adopted, Placeholder } from "./controls.tsx";

export function ProblemsPanel({ playground: { checking, files } }: PageProps): JSX.Element {
  const diagnostics = checking.diagnostics.value;
  return (
    <div class="panel">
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
