/** The tabs of the project's files, and what can be done to them. */

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { blankNotebook } from "../../notebook/notebook.ts";
import { namingProblem, withFile, withoutFile } from "../../project/edits.ts";
import { canBeEntry, hasFile, isMojoPath, isNotebookPath } from "../../project/project.ts";
import type { PageProps, Playground } from "../playground.ts";
import { download, exportZip } from "../state/downloads.ts";
import { isLibraryPath, type Workspace } from "../state/workspace.ts";
import { Popover, Tabs } from "./controls.tsx";
import { Icon, IconButton } from "./icon.tsx";
import { NameDialog, type NameRequest } from "./name-dialog.tsx";

export const EDITOR_PANEL_ID = "editor-panel";

export function FileBar({ playground, children }: PageProps & { children: ComponentChildren }): JSX.Element {
  const { workspace, checking } = playground;
  const naming = useSignal<NameRequest | undefined>(undefined);
  const ask = (request: NameRequest | undefined): void => {
    naming.value = request;
  };
  const project = workspace.project.value;
  const hasChoiceOfEntry = Object.keys(project.files).filter(canBeEntry).length > 1;
  const errors = checking.diagnostics.value?.filter(({ severity }) => severity === "error") ?? [];

  return (
    <div class="bar">
      <Tabs
        label="Files"
        names={workspace.paths.value}
        selected={workspace.activePath.value}
        panelId={EDITOR_PANEL_ID}
        onSelect={(path) => workspace.show(path)}
        onDoubleClick={(path) => isLibraryPath(path) || ask(renameFile(playground, path))}
      >
        {(path) => (
          <span class={isLibraryPath(path) ? "library-tab" : undefined}>
            {hasChoiceOfEntry && path === project.entry && <Icon name="run" />}
            {path}
            {errors.some(({ location }) => location.path === path) && (
              <i class="error-dot" role="img" aria-label="has errors" />
            )}
          </span>
        )}
      </Tabs>
      <IconButton icon="add" label="New file" onClick={() => ask(newFile(workspace))} />
      <span class="spacer" />
      {children}
      <FileMenu playground={playground} ask={ask} />
      {naming.value && <NameDialog request={naming.value} onClose={() => ask(undefined)} />}
    </div>
  );
}

function FileMenu({ playground, ask }: PageProps & { ask(request: NameRequest): void }): JSX.Element {
  const { workspace, files, notebooks } = playground;
  const picker = useRef<HTMLInputElement>(null);
  const project = workspace.project.value;
  const path = workspace.activePath.value;
  const item = (label: string, perform: () => void, isPossible: boolean = true): JSX.Element => (
    <button type="button" class="menu-item" disabled={!isPossible} onClick={perform}>
      {label}
    </button>
  );

  async function openPicked({ currentTarget }: { currentTarget: HTMLInputElement }): Promise<void> {
    await files.openFromDisk([...(currentTarget.files ?? [])]);
    // Picking the same file again must count as a change.
    currentTarget.value = "";
  }

  return (
    <>
      <Popover icon="more" label="File actions">
        {isLibraryPath(path) ? (
          item("Close file", () => workspace.closeLibraryFile())
        ) : (
          <>
            {isNotebookPath(path)
              ? item("Clear all outputs", () => notebooks.clearOutputs(path))
              : item("Format file", () => files.format(path), isMojoPath(path))}
            {item("Rename file…", () => ask(renameFile(playground, path)))}
            {item(
              "Use as entry file",
              () => workspace.change({ ...project, entry: path }),
              canBeEntry(path) && path !== project.entry,
            )}
            {isNotebookPath(path)
              ? item("Download for Jupyter", () => download(path, notebooks.exported(path)))
              : item("Download file", () => download(path, project.files[path]))}
            {item("Delete file", () => files.remove(path), withoutFile(project, path) !== undefined)}
          </>
        )}
        <hr />
        {item("Open files, notebooks or a zip…", () => picker.current?.click())}
        {item("Export as zip", () => exportZip(workspace.work.value))}
        {item("Rename project…", () => ask(renameProject(workspace)))}
      </Popover>
      <input ref={picker} type="file" multiple hidden onChange={openPicked} />
    </>
  );
}

function newFile(workspace: Workspace): NameRequest {
  const project = workspace.project.value;
  let number = 1;
  while (hasFile(project, `module${number}.mojo`)) number++;
  return {
    title: "New file",
    verb: "Create",
    initial: `module${number}.mojo`,
    problem: (name) => namingProblem(project, name),
    accept(path): void {
      workspace.change(withFile(workspace.project.value, path, isNotebookPath(path) ? blankNotebook() : ""));
      workspace.goTo({ path, line: 1, column: 1 });
    },
  };
}

function renameFile({ workspace, files }: Playground, path: string): NameRequest {
  return {
    title: "Rename file",
    verb: "Rename",
    initial: path,
    problem: (name) => namingProblem(workspace.project.peek(), name, path),
    accept: (name) => files.rename(path, name),
  };
}

function renameProject(workspace: Workspace): NameRequest {
  return {
    title: "Rename project",
    verb: "Rename",
    initial: workspace.work.value.title,
    problem: (name) => (name === "" ? "A project needs a name." : undefined),
    accept: (name) => workspace.retitle(name),
  };
}
