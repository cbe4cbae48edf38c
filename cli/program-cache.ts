/** Keeps compiled programs, so that running an unchanged one again does not load the compiler. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { Program } from "../compiler/api.ts";
import { cacheFolder } from "../wasm-runtime/node/cache-folder.ts";
import { areUnchanged, type Fingerprints } from "./disk-reads.ts";

export interface CompiledFile {
  readonly program: Program;
  /** What compiling it wrote to standard error. */
  readonly remarks: string;
  /** Where each of the program's paths is on disk. */
  readonly diskPaths: ReadonlyMap<string, string>;
  readonly fingerprints: Fingerprints;
}

/** A cache that cannot be read or written only means compiling again. */
export class ProgramCache {
  private readonly key: string;
  private readonly path: string;

  /** `settings` is all that a compile depends on, besides the files that it reads and Kindling itself. */
  constructor(settings: object) {
    const builtAt = statSync(new URL(import.meta.url)).ctimeMs;
    this.key = JSON.stringify([settings, process.cwd(), import.meta.url, builtAt, process.version]);
    // Keys share 256 files, which bounds the cache.
    this.path = join(cacheFolder(), "programs", createHash("sha256").update(this.key).digest("hex").slice(0, 2));
  }

  get(): CompiledFile | undefined {
    try {
      const [key, compiled]: [string, CompiledFile] = deserialize(readFileSync(this.path));
      if (key !== this.key || !areUnchanged(compiled.fingerprints)) return undefined;
      // The stored bytes are a view of the whole file.
      return { ...compiled, program: { ...compiled.program, wasm: Uint8Array.from(compiled.program.wasm) } };
    } catch {
      return undefined;
    }
  }

  set(compiled: CompiledFile): void {
    const unfinished = `${this.path}.${process.pid}`;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      writeFileSync(unfinished, serialize([this.key, compiled]));
      renameSync(unfinished, this.path);
    } catch {
      return;
    }
  }
}
