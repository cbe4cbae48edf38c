import type { Project as CompilerProject, Edition } from "../../compiler/api.ts";
import { DEFAULT_EDITION, EDITIONS } from "../../compiler/dialects/api.ts";

/** Text, or the bytes of a data file. */
export type FileContent = string | Uint8Array<ArrayBuffer>;

/** `auto` leaves the choice to the compiler. The playground replaces it with what was chosen. */
export type EditionSetting = Edition | "auto";

/** Everything that decides what a run does. It is what a link, a draft and a zip hold. */
export interface Project {
  /** By path, with forward slashes and no leading one, in the order of the tabs. */
  readonly files: Readonly<Record<string, FileContent>>;
  readonly entry: string;
  readonly edition: EditionSetting;
  readonly args: readonly string[];
  readonly stdin: string;
  /** Whether it runs in checked mode. A project that does not say leaves that to the visitor's setting. */
  readonly checked?: boolean;
}

export { DEFAULT_EDITION, EDITIONS };
export const DEFAULT_ENTRY = "main.mojo";
const MAX_PATH_LENGTH = 255;

export function singleFileProject(source: string, settings: Partial<Omit<Project, "files">> = {}): Project {
  const { entry = DEFAULT_ENTRY, edition = DEFAULT_EDITION, args = [], stdin = "" } = settings;
  return { files: { [entry]: source }, entry, edition, args, stdin };
}

export function isEdition(value: unknown): value is Edition {
  return EDITIONS.some((edition) => edition === value);
}

export function isEditionSetting(value: unknown): value is EditionSetting {
  return value === "auto" || isEdition(value);
}

export function isMojoPath(path: string): boolean {
  return path.endsWith(".mojo") || path.endsWith(".🔥");
}

export function isNotebookPath(path: string): boolean {
  return path.endsWith(".ipynb");
}

export function canBeEntry(path: string): boolean {
  return isMojoPath(path) || isNotebookPath(path);
}

export function isCodePath(path: string): boolean {
  return canBeEntry(path) || path.endsWith(".py");
}

export function hasFile(project: Project, path: string): boolean {
  return Object.hasOwn(project.files, path);
}

/** Why `path` cannot name a file of a project, if it cannot. */
export function pathProblem(path: string): string | undefined {
  if (path === "") return "A file needs a name.";
  if (path.length > MAX_PATH_LENGTH) return `A name can have at most ${MAX_PATH_LENGTH} characters.`;
  if (/[\\:\p{Cc}]/u.test(path)) return "A name cannot contain a backslash, a colon or a control character.";
  if (path.split("/").some((part) => ["", ".", "..", "__proto__"].includes(part))) {
    return "A name must stay inside the project, like data/input.txt.";
  }
  return undefined;
}

/**
 * The part of a project that the compiler reads. It looks at Python files only to explain a failed import, and at
 * manifests for a pinned version.
 */
export function sourcesOf(project: Project): CompilerProject {
  const sources = Object.entries(project.files).filter(
    (file): file is [string, string] =>
      (isCodePath(file[0]) || file[0].endsWith(".toml")) && typeof file[1] === "string",
  );
  const { entry, edition } = project;
  return { files: Object.fromEntries(sources), entry, ...(edition !== "auto" && { edition }) };
}

export function contentBytes(content: FileContent): Uint8Array<ArrayBuffer> {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}
