/** What the visitor does to the project's files, where it can fail or can be undone. */

import { batch } from "@preact/signals";
import type { Diagnostic, Upgrade } from "../../../compiler/api.ts";
import type { Engine } from "../../engine/engine.ts";
import { editionOf, parseNotebook } from "../../notebook/notebook.ts";
import { withEditsInCells, withFixInCells } from "../../notebook/script-lines.ts";
import type { Place, ProblemActions } from "../../output/problems.ts";
import { type Archive, checkImportSize, type RawFile, readArchive } from "../../project/archive.ts";
import {
  hasCertainFix,
  namingProblem,
  withCertainFixes,
  withEdits,
  withFile,
  withFileRenamed,
  withFix,
  withoutFile,
} from "../../project/edits.ts";
import { type Imported, importFiles, projectOf } from "../../project/import-files.ts";
import { hasFile, isMojoPath, isNotebookPath, type Project, pathProblem, sourcesOf } from "../../project/project.ts";
import { reportFailure } from "./failure-report.ts";
import type { Notebooks } from "./notebooks.ts";
import type { Notices } from "./notices.ts";
import type { Projects } from "./projects.ts";
import { isLibraryPath } from "./workspace.ts";

export interface FileActions {
  /** A zip or a notebook opens as a project of its own. Other files join the notebooks, or else the open project. */
  openFromDisk(files: readonly File[]): Promise<void>;
  add(imported: Imported): void;
  /** Takes what a run of `ranWith` wrote, but for files that were edited since. Gives the paths that it took. */
  receiveFromRun(written: Project["files"], ranWith: Project): string[];
  /** Imports of the file follow it. */
  rename(from: string, to: string): Promise<void>;
  remove(path: string): void;
  readonly problemActions: ProblemActions;
  /** Goes on with the fixes that had to wait for another one. */
  applyCertainFixes(diagnostics: readonly Diagnostic[]): Promise<void>;
  applyUpgrade(upgrade: Upgrade): void;
  /** Gives the text with its white space laid out, or else tells the visitor why not. */
  formatted(path: string, text: string): Promise<string | undefined>;
  format(path: string): Promise<void>;
  navigate(place: Place): Promise<void>;
}

export function createFileActions(
  projects: Projects,
  notebooks: Notebooks,
  engine: Engine,
  notices: Notices,
): FileActions {
  const { workspace } = projects;
  const report = (message: string): void => notices.post({ topic: "files", tone: "problem", message });
  workspace.opened.subscribe(() => notices.dismiss("undo"));

  /** Offers to bring back the files at `paths`, without undoing whatever else changes in the meantime. */
  function offerUndo(message: string, before: Project, paths: readonly string[], edition?: Project["edition"]): void {
    function perform(): void {
      const now = { ...workspace.project.value, ...(edition && { edition }) };
      const files = { ...now.files, ...Object.fromEntries(paths.map((path) => [path, before.files[path]])) };
      workspace.change({ ...now, files, entry: paths.includes(before.entry) ? before.entry : now.entry }, paths[0]);
    }
    notices.post({ topic: "undo", tone: "news", message, action: { label: "Undo", perform } });
  }

  function replaceSources(after: Project, message: string): void {
    const before = workspace.project.value;
    workspace.change(after);
    offerUndo(
      message,
      before,
      Object.keys(before.files).filter((path) => before.files[path] !== after.files[path]),
      before.edition,
    );
  }

  function add({ files, entry }: Imported): void {
    const before = workspace.project.value;
    const paths = Object.keys(files);
    const project = { ...before, files: { ...before.files, ...files }, entry: entry ?? before.entry };
    workspace.change(project, entry ?? paths[0]);
    const replaced = paths.filter((path) => hasFile(before, path));
    if (replaced.length > 0) offerUndo(`Replaced ${replaced.join(", ")}.`, before, replaced);
  }

  /** What runs have put in the project. Writing over that again loses nothing of the visitor's. */
  let fromRuns: Project["files"] = {};

  function receiveFromRun(written: Project["files"], ranWith: Project): string[] {
    const before = workspace.project.value;
    const paths = Object.keys(written).filter((path) => before.files[path] === ranWith.files[path]);
    const changed = paths.filter((path) => written[path] !== before.files[path]);
    const replaced = changed.filter((path) => hasFile(before, path) && before.files[path] !== fromRuns[path]);
    const taken = Object.fromEntries(paths.map((path) => [path, written[path]]));
    fromRuns = { ...fromRuns, ...taken };
    if (changed.length > 0) workspace.change({ ...before, files: { ...before.files, ...taken } });
    if (replaced.length > 0) offerUndo(`The program replaced ${replaced.join(", ")}.`, before, replaced);
    return paths;
  }

  async function formatted(path: string, text: string): Promise<string | undefined> {
    const result = await engine
      .ask("format", path, text, sourcesOf(workspace.project.value).edition)
      .catch((failure) => void reportFailure(notices, failure, workspace.project.value));
    if (!result || "text" in result) return result?.text;
    report(`Could not format ${path}. Line ${result.obstacle.location.start.line}: ${result.obstacle.message}.`);
    return undefined;
  }

  async function openZip({ path, bytes }: RawFile): Promise<void> {
    const { files, settings, refused } = await readArchive(bytes);
    const project = projectOf(await importFiles(files, engine.readSource), settings);
    projects.adopt({ title: path.replace(ZIP, ""), project });
    if (refused.length > 0) report(describeRefusals(refused));
  }

  function openNotebooks({ files }: Imported): void {
    const companions = Object.fromEntries(Object.entries(files).filter(([path]) => !isNotebookPath(path)));
    for (const entry of Object.keys(files).filter(isNotebookPath)) {
      const notebook = parseNotebook(String(files[entry]));
      const imported = { files: { [entry]: files[entry], ...companions }, entry };
      const project = projectOf(imported, notebook ? { edition: editionOf(notebook) } : {});
      projects.adopt({ title: entry.replace(/\.[^.]*$/, ""), project });
    }
  }

  async function rename(from: string, to: string): Promise<void> {
    const before = workspace.project.value;
    const edits = isMojoPath(from)
      ? await engine.ask("importsAfterMove", sourcesOf(before), from, to).catch(() => undefined)
      : [];
    const now = workspace.project.value;
    if (!hasFile(now, from) || namingProblem(now, to, from)) return;
    // The edits fit only the text that they were made for.
    if (now !== before) return rename(from, to);
    const paths = [...new Set(edits?.map(({ location }) => location.path))];
    batch(() => {
      for (const path of paths) {
        const own = edits?.filter(({ location }) => location.path === path) ?? [];
        const notebook = notebooks.at(path);
        if (notebook) notebooks.write(path, withEditsInCells(notebook, own));
        else workspace.change(withEdits(workspace.project.value, own));
      }
      workspace.change(withFileRenamed(workspace.project.value, from, to), to);
    });
    if (!edits) report(`The compiler did not answer, so imports of ${from} were left as they are.`);
    else if (paths.length > 0)
      notices.post({ topic: "files", tone: "news", message: `Updated the imports in ${paths.join(", ")}.` });
  }

  function applyFix(diagnostic: Diagnostic): void {
    const { path } = diagnostic.location;
    const notebook = notebooks.at(path);
    const fixed = notebook ? withFixInCells(notebook, diagnostic) : withFix(workspace.project.value, diagnostic);
    if (!fixed)
      notices.post({ topic: "files", tone: "news", message: "That line has changed, so the fix no longer fits." });
    else if ("cells" in fixed) notebooks.write(path, fixed);
    else workspace.change(fixed);
    // The button that was pressed goes, so the editor takes the focus.
    workspace.goTo({ path, ...(diagnostic.fix?.edits[0] ?? diagnostic).location.start });
  }

  async function navigate(place: Place): Promise<void> {
    const text = isLibraryPath(place.path) ? await engine.ask("librarySource", place.path).catch(() => {}) : undefined;
    workspace.goTo(place, text ?? undefined);
  }

  return {
    async openFromDisk(files): Promise<void> {
      try {
        const raw = await readFromDisk(files);
        for (const zip of raw.filter(({ path }) => ZIP.test(path))) await openZip(zip);
        const loose = raw.filter(({ path }) => !ZIP.test(path));
        const imported = await importFiles(loose, engine.readSource);
        if (loose.some(({ path }) => isNotebookPath(path))) openNotebooks(imported);
        else if (loose.length > 0) add(imported);
      } catch (error) {
        const subject = files.length === 1 ? files[0].name : "these files";
        report(`Could not open ${subject}: ${error instanceof Error ? error.message : error}`);
      }
    },
    add,
    receiveFromRun,
    rename,
    remove(path): void {
      const before = workspace.project.value;
      const after = withoutFile(before, path);
      if (!after) return;
      workspace.change(after);
      offerUndo(`Deleted ${path}.`, before, [path]);
    },
    async applyCertainFixes(diagnostics): Promise<void> {
      const before = workspace.project.value;
      let fixed = withCertainFixes(before, diagnostics);
      for (let round = 1; round < MOST_ROUNDS_OF_FIXES; round++) {
        const left = (await engine.check(fixed).catch(() => [])).filter(hasCertainFix);
        if (left.length === 0) break;
        fixed = withCertainFixes(fixed, left);
      }
      if (workspace.project.value === before) replaceSources(fixed, "Applied the fixes.");
    },
    applyUpgrade({ files }): void {
      const before = workspace.project.value;
      const texts = Object.fromEntries(Object.entries(files).map(([path, { text }]) => [path, text]));
      replaceSources({ ...before, files: { ...before.files, ...texts }, edition: "1.2" }, "Upgraded to Mojo 1.2.");
    },
    problemActions: { onNavigate: navigate, onFix: applyFix, placeForReader: notebooks.placeForReader },
    formatted,
    async format(path): Promise<void> {
      const before = workspace.project.value.files[path];
      const after = typeof before === "string" ? await formatted(path, before) : undefined;
      const project = workspace.project.value;
      if (after !== undefined && after !== before && project.files[path] === before) {
        workspace.change(withFile(project, path, after));
      }
    },
    navigate,
  };
}

const MOST_ROUNDS_OF_FIXES = 5;
const ZIP = /\.zip$/i;

function describeRefusals(refused: Archive["refused"]): string {
  const pathsFor = (shared: string): string[] => refused.flatMap(({ path, reason }) => (reason === shared ? path : []));
  const reasons = new Set(refused.map(({ reason }) => reason));
  return [...reasons].map((reason) => `Left out ${pathsFor(reason).join(", ")}. ${reason}`).join(" ");
}

async function readFromDisk(files: readonly File[]): Promise<RawFile[]> {
  const totalSize = files.reduce((sum, { size }) => sum + size, 0);
  checkImportSize(files.length, totalSize);
  const problem = files.map(({ name }) => pathProblem(name)).find(Boolean);
  if (problem) throw new Error(problem);
  return Promise.all(files.map(async (file) => ({ path: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })));
}
