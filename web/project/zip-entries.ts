/** Reads zips as any tool writes them. It is loaded when one is opened. */

import {
  ERR_UNSUPPORTED_COMPRESSION,
  type FileEntry,
  Uint8ArrayReader,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-custom.js";

export interface ZipEntry {
  /** With slashes between folders, but not yet known to be safe. */
  readonly path: string;
  readonly size: number;
  readonly isLink: boolean;
  /** Rejects with a reason fit to show. */
  read(): Promise<Uint8Array<ArrayBuffer>>;
}

/** The files, without the folders. A name that is not marked as UTF-8 is read as that if it can be, or else as CP437. */
export async function zipEntries(zip: Uint8Array): Promise<ZipEntry[]> {
  const reader = new ZipReader(new Uint8ArrayReader(zip), { useWebWorkers: false, checkCrc32: true });
  const entries = await reader.getEntries({ filenameValidation: "tolerant" }).catch(() => {
    throw new Error("it is not a zip, or is damaged");
  });
  return entries.flatMap((entry) => {
    // Some Windows tools write backslashes, and `tar` starts each name with a dot.
    const path = entry.filename.replaceAll("\\", "/").replace(/^(\.\/)+(?=.)/, "");
    if (entry.directory || path.endsWith("/")) return [];
    return { path, size: entry.uncompressedSize, isLink: entry.symlink, read: () => unpack(entry, path) };
  });
}

async function unpack(entry: FileEntry, path: string): Promise<Uint8Array<ArrayBuffer>> {
  if (entry.encrypted) throw new Error(`${path} is encrypted; zip it again without a password`);
  try {
    return new Uint8Array(await entry.arrayBuffer());
  } catch (error) {
    const isUnsupported = error instanceof Error && error.message === ERR_UNSUPPORTED_COMPRESSION;
    throw new Error(isUnsupported ? `${path} is compressed with a method other than Deflate` : `${path} is damaged`);
  }
}
