import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** By path: a digest of the bytes, or the code of the error that reading gave. */
export type Fingerprints = ReadonlyMap<string, string>;

/** Reads files, and remembers what it found, so that a later run can tell whether any has changed, come or gone. */
export class DiskReads {
  readonly fingerprints = new Map<string, string>();

  read(path: string): Uint8Array | NodeJS.ErrnoException {
    try {
      const bytes = readFileSync(path);
      this.fingerprints.set(path, createHash("sha256").update(bytes).digest("hex"));
      return bytes;
    } catch (error) {
      const failure = error as NodeJS.ErrnoException;
      this.fingerprints.set(path, String(failure.code));
      return failure;
    }
  }
}

export function areUnchanged(fingerprints: Fingerprints): boolean {
  const reads = new DiskReads();
  return [...fingerprints].every(([path, fingerprint]) => {
    reads.read(path);
    return reads.fingerprints.get(path) === fingerprint;
  });
}
