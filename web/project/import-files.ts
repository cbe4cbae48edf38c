/** Turns files from the visitor's disk into a project, or into part of one. */

import type { RawFile, Settings } from "./archive.ts";
import { canBeEntry, type FileContent, isNotebookPath, type Project, singleFileProject } from "./project.ts";

/** Gives the text of a source file or a notebook, in any encoding. Rejects with the reason if there is none. */
export type SourceReader = (file: RawFile) => Promise<string>;

export interface Imported {
  readonly files: Readonly<Record<string, FileContent>>;
  /** The file that looks like a program, if one does. */
  readonly entry: string | undefined;
}

const DEFINES_MAIN = /^\s*(fn|def)\s+main\s*\(/m;
/** Longer data stays bytes, out of the editor. */
const MAX_EDITABLE_BYTES = 2 * 2 ** 20;

export async function importFiles(raw: readonly RawFile[], readSource: SourceReader): Promise<Imported> {
  const files: Record<string, FileContent> = {};
  const programs: string[] = [];
  for (const file of raw) {
    if (!canBeEntry(file.path)) {
      files[file.path] = contentOf(file.bytes);
      continue;
    }
    const text = await readSource(file);
    files[file.path] = text;
    if (isNotebookPath(file.path) || DEFINES_MAIN.test(text)) programs.push(file.path);
  }
  return { files, entry: programs.find((path) => path.startsWith("main.")) ?? programs[0] };
}

export function projectOf({ files, entry: likelyEntry }: Imported, settings: Settings): Project {
  const sources = Object.keys(files).filter(canBeEntry);
  const entry = sources.find((path) => path === settings.entry) ?? likelyEntry ?? sources[0];
  const base = singleFileProject("", { edition: "auto", ...settings, entry });
  return { ...settings, ...base, files: { ...base.files, ...files } };
}

/** Text when the bytes are UTF-8 that an editor would give back unchanged. */
export function contentOf(bytes: Uint8Array<ArrayBuffer>): FileContent {
  if (bytes.length > MAX_EDITABLE_BYTES || bytes.includes(0)) return bytes;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return bytes;
  }
}
