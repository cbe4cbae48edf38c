/** A project as a zip: its files, and its settings in `kindling.json`. */

import { zipSync } from "fflate";
import { contentBytes, type FileContent, isEditionSetting, type Project, pathProblem } from "./project.ts";
import type { ZipEntry } from "./zip-entries.ts";

const MAX_IMPORT_BYTES = 128 * 2 ** 20;
export const MAX_IMPORT_FILES = 500;
const MANIFEST = "kindling.json";
const MANIFEST_VERSION = 1;
const CLUTTER = /(^|\/)(__MACOSX|\.git|\.DS_Store)(\/|$)/;

export interface RawFile {
  readonly path: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export type Settings = Partial<Omit<Project, "files">>;

export interface Archive {
  readonly files: readonly RawFile[];
  readonly settings: Settings;
  /** The entries that were left out, each with a sentence that says why. */
  readonly refused: readonly { readonly path: string; readonly reason: string }[];
}

export function writeArchive({ files, ...settings }: Project): Uint8Array<ArrayBuffer> {
  const manifest = `${JSON.stringify({ version: MANIFEST_VERSION, ...settings }, undefined, 2)}\n`;
  return zipFiles(Object.entries({ [MANIFEST]: manifest, ...files }));
}

export function zipFiles(files: Iterable<readonly [path: string, content: FileContent]>): Uint8Array<ArrayBuffer> {
  return new Uint8Array(
    zipSync(Object.fromEntries([...files].map(([path, content]) => [path, contentBytes(content)]))),
  );
}

/** Rejects with an error fit to show when the bytes are not a zip that can be read, or unpack to more than the limits. */
export async function readArchive(zip: Uint8Array): Promise<Archive> {
  const { zipEntries } = await import("./zip-entries.ts");
  const refused: Archive["refused"][number][] = [];
  const taken = new Map<string, ZipEntry>();
  for (const entry of await zipEntries(zip)) {
    if (CLUTTER.test(entry.path)) continue;
    const reason = pathProblem(entry.path) ?? (entry.isLink ? "A project cannot hold a symbolic link." : undefined);
    if (reason) refused.push({ path: entry.path, reason });
    else taken.set(entry.path, entry);
  }
  const entries = [...taken.values()];
  const totalSize = entries.reduce((sum, { size }) => sum + size, 0);
  checkImportSize(entries.length, totalSize);
  const unpacked: RawFile[] = [];
  for (const { path, read } of entries) unpacked.push({ path, bytes: await read() });
  const all = withoutCommonFolder(unpacked);
  const manifest = all.find(({ path }) => path === MANIFEST);
  const settings = manifest && readManifest(manifest.bytes);
  return { files: all.filter((file) => !settings || file !== manifest), settings: settings ?? {}, refused };
}

export function checkImportSize(count: number, bytes: number): void {
  if (count > MAX_IMPORT_FILES) throw new Error(`that is more than ${MAX_IMPORT_FILES} files`);
  if (bytes > MAX_IMPORT_BYTES) throw new Error(`that is more than ${MAX_IMPORT_BYTES / 2 ** 20} MiB`);
}

/** Zipping a folder puts its name in front of every path. A Mojo package keeps its name, which imports use. */
function withoutCommonFolder(files: readonly RawFile[]): readonly RawFile[] {
  const folder = files[0]?.path.match(/^[^/]+\//)?.[0];
  if (!folder || files.some(({ path }) => !path.startsWith(folder) || path.startsWith(`${folder}__init__.`))) {
    return files;
  }
  return files.map(({ path, bytes }) => ({ path: path.slice(folder.length), bytes }));
}

/** Undefined when the file is not a manifest, and so is the project's own data. */
function readManifest(bytes: Uint8Array): Settings | undefined {
  const { version, entry, edition, args, stdin, checked } = parseObject(new TextDecoder().decode(bytes));
  if (typeof version !== "number" || typeof entry !== "string") return undefined;
  if (version > MANIFEST_VERSION || !isEditionSetting(edition)) throw new Error("a newer Kindling wrote it");
  return {
    entry,
    edition,
    args: Array.isArray(args) ? args.map(String) : [],
    stdin: typeof stdin === "string" ? stdin : "",
    ...(typeof checked === "boolean" && { checked }),
  };
}

function parseObject(json: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(json));
  } catch {
    return {};
  }
}
