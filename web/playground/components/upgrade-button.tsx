import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Diagnostic, LineChange, Upgrade } from "../../../compiler/api.ts";
import { isNotebookPath } from "../../project/project.ts";
import type { PageProps } from "../playground.ts";
import { reportFailure } from "../state/failure-report.ts";
import { Dialog } from "./controls.tsx";

/** Shows what rewriting the project to Mojo 1.2 would change, and does it when asked. */
export function UpgradeButton({ playground: { engine, files, notices, workspace } }: PageProps): JSX.Element | null {
  const project = workspace.project.value;
  const shown = useSignal<Upgrade | "working" | undefined>(undefined);
  const upgrade = shown.value;

  async function prepare(): Promise<void> {
    shown.value = "working";
    const result = await engine.upgrade(project).catch((failure) => void reportFailure(notices, failure, project));
    if (shown.peek() === "working") shown.value = result;
  }

  if (project.edition === "1.2" || isNotebookPath(project.entry)) return null;
  return (
    <>
      <button type="button" class="button" onClick={prepare}>
        Upgrade to Mojo 1.2…
      </button>
      {upgrade && (
        <Dialog title="Upgrade to Mojo 1.2" class="upgrading" onClose={() => (shown.value = undefined)}>
          {(close) =>
            upgrade === "working" ? (
              <p role="status">Working out the changes…</p>
            ) : (
              <Preview
                upgrade={upgrade}
                onAccept={() => {
                  shown.value = undefined;
                  close();
                  files.applyUpgrade(upgrade);
                }}
              />
            )
          }
        </Dialog>
      )}
    </>
  );
}

function Preview({ upgrade, onAccept }: { upgrade: Upgrade; onAccept(): void }): JSX.Element {
  const { from, files, isRefused, remaining } = upgrade;
  if (isRefused) return <Problems heading={`First mend these errors in Mojo ${from}:`} problems={remaining} />;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard. */}
      <section class="changes" aria-label="Changes" tabIndex={0}>
        {Object.keys(files).length === 0 && <p>The text can stay as it is.</p>}
        {Object.entries(files).map(([path, { changes }]) => (
          <div key={path}>
            <h3>{path}</h3>
            {changes.map((change) => (
              <Change key={change.oldLine} change={change} />
            ))}
          </div>
        ))}
      </section>
      {remaining.length > 0 && <Problems heading="Left to do by hand, by line of the new text:" problems={remaining} />}
      <button type="button" class="button primary" onClick={onAccept}>
        Upgrade
      </button>
    </>
  );
}

function Change({ change: { oldLine, newLine, removed, added } }: { change: LineChange }): JSX.Element {
  const numbered = (lines: readonly string[], first: number, sign: string): string =>
    lines.map((line, i) => `${String(first + i).padStart(4)} ${sign} ${line}`).join("\n");
  return (
    <pre>
      <del>{numbered(removed, oldLine, "-")}</del>
      <ins>{numbered(added, newLine, "+")}</ins>
    </pre>
  );
}

function Problems({ heading, problems }: { heading: string; problems: readonly Diagnostic[] }): JSX.Element {
  return (
    <div class="left">
      <p>{heading}</p>
      <ul>
        {problems.map(({ location: { path, start }, message }) => (
          <li key={`${path}:${start.line}:${start.column} ${message}`}>
            {path}:{start.line}: {message}
          </li>
        ))}
      </ul>
    </div>
  );
}
