/** Changes to a project. Each gives a new one. */

import type { Diagnostic, Location, Position, TextEdit } from "../../compiler/api.ts";
import { canBeEntry, type FileContent, hasFile, isNotebookPath, type Project, pathProblem } from "./project.ts";

export function withFile(project: Project, path: string, content: FileContent): Project {
  return { ...project, files: { ...project.files, [path]: content } };
}

/** Why a file cannot be called `path`, if it cannot. `renamed` is its present path, if it has one. */
export function namingProblem(project: Project, path: string, renamed?: string): string | undefined {
  if (path !== renamed && hasFile(project, path)) return `The project already has a file named ${path}.`;
  if (renamed !== undefined && isNotebookPath(renamed) && !isNotebookPath(path))
    return "A notebook's name must end in .ipynb.";
  if (renamed !== undefined && !isNotebookPath(renamed) && isNotebookPath(path))
    return "Only a notebook's name can end in .ipynb.";
  if (renamed === project.entry && !canBeEntry(path)) return "The entry file's name must end in .mojo or .🔥.";
  return pathProblem(path);
}

export function withFileRenamed(project: Project, from: string, to: string): Project {
  const files = Object.entries(project.files).map(([path, content]) => [path === from ? to : path, content] as const);
  return { ...project, files: Object.fromEntries(files), entry: project.entry === from ? to : project.entry };
}

/** Undefined when that would leave nothing to run. */
export function withoutFile(project: Project, path: string): Project | undefined {
  const { [path]: _removed, ...files } = project.files;
  const entry = path === project.entry ? Object.keys(files).find(canBeEntry) : project.entry;
  return entry === undefined ? undefined : { ...project, files, entry };
}

/** Undefined when the text has changed since the diagnostic was made, so that its fix may no longer fit. */
export function withFix(project: Project, diagnostic: Diagnostic): Project | undefined {
  return diagnostic.fix && isCurrent(project, diagnostic) ? withEdits(project, diagnostic.fix.edits) : undefined;
}

export function hasCertainFix({ fix }: Diagnostic): boolean {
  return fix !== undefined && !fix.isGuess;
}

/** Applies each certain fix that still fits and touches no earlier one. */
export function withCertainFixes(project: Project, diagnostics: readonly Diagnostic[]): Project {
  const taken: TextEdit[] = [];
  for (const diagnostic of diagnostics.filter(hasCertainFix)) {
    const edits = diagnostic.fix?.edits ?? [];
    const isFree = !edits.some((edit) => taken.some((other) => touch(edit.location, other.location)));
    if (isFree && isCurrent(project, diagnostic)) taken.push(...edits);
  }
  return withEdits(project, taken);
}

function isCurrent({ files }: Project, { location }: Diagnostic): boolean {
  const text = files[location.path];
  return typeof text === "string" && text.split(/\r\n|\r|\n/)[location.start.line - 1] === location.lineText;
}

function touch(a: Location, b: Location): boolean {
  return a.path === b.path && comparePositions(a.start, b.end) <= 0 && comparePositions(b.start, a.end) <= 0;
}

/** The edits all refer to the text as it is now. */
export function withEdits(project: Project, edits: readonly TextEdit[]): Project {
  const files = Object.entries(project.files).map(([path, content]) => {
    const own = edits.filter(({ location }) => location.path === path);
    return [path, typeof content === "string" ? withTextEdits(content, own) : content] as const;
  });
  return { ...project, files: Object.fromEntries(files) };
}

export function withTextEdits(original: string, edits: readonly TextEdit[]): string {
  const lastFirst = edits.toSorted((a, b) => comparePositions(b.location.start, a.location.start));
  return lastFirst.reduce(
    (before, { location: { start, end }, text }) =>
      before.slice(0, offsetOf(before, start)) + text + before.slice(offsetOf(before, end)),
    original,
  );
}

function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

function offsetOf(text: string, { line, column }: Position): number {
  const linesBefore = text.split(/(?<=\n|\r(?!\n))/, line - 1);
  return linesBefore.join("").length + column - 1;
}
