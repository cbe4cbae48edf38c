/** The JSON inside a link. It comes from strangers, so reading trusts none of it. */
import { canBeEntry, type FileContent, isEditionSetting, type Project, pathProblem } from "../project/project.ts";
import { fromBase64Url, toBase64Url } from "./base64url.ts";

/** A list, because an object would reorder files whose names are numbers. */
type StoredFile = [path: string, content: string, encoding?: "base64url"];

/** What a link holds. */
export interface Payload {
  readonly project: Project;
  readonly title?: string;
}

const MAX_FILES = 1000;
const MAX_TITLE_LENGTH = 200;

export function serializeProject({ files, entry, edition, args, stdin, checked }: Project, title?: string): string {
  const stored = Object.entries(files).map(
    ([path, content]): StoredFile =>
      typeof content === "string" ? [path, content] : [path, toBase64Url(content), "base64url"],
  );
  return JSON.stringify({ files: stored, entry, edition, args, stdin, checked, title });
}

/** Throws, or gives `undefined`, unless `json` describes a project. */
export function parsePayload(json: string, version: number): Payload | "unknown-edition" | undefined {
  const { files, entry, edition, args, stdin, ...later }: Record<string, unknown> = JSON.parse(json);
  if (!isListOf(files, isStoredFile) || files.length > MAX_FILES || !isListOf(args, isString)) return undefined;
  if (!isString(entry) || !isString(edition) || !isString(stdin)) return undefined;
  if (!isEditionSetting(edition)) return "unknown-edition";

  const contents = new Map<string, FileContent>(
    files.map(([path, content, encoding]) => [path, encoding ? fromBase64Url(content) : content]),
  );
  if (contents.size < files.length || !canBeEntry(entry) || !isString(contents.get(entry))) return undefined;
  const project = { files: Object.fromEntries(contents), entry, edition, args, stdin };
  if (version === 1) return { project };

  const { checked, title = "" } = later;
  if (!isString(title) || !(checked === undefined || typeof checked === "boolean")) return undefined;
  return {
    project: checked === undefined ? project : { ...project, checked },
    ...(title.trim() !== "" && { title: title.slice(0, MAX_TITLE_LENGTH) }),
  };
}

function isStoredFile(value: unknown): value is StoredFile {
  if (!isListOf(value, isString)) return false;
  const [path = "", , encoding] = value;
  return pathProblem(path) === undefined && (value.length === 2 || encoding === "base64url");
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isListOf<Item>(value: unknown, isItem: (item: unknown) => item is Item): value is Item[] {
  return Array.isArray(value) && value.every(isItem);
}
