import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Compiler, Diagnostic, Excerpt, Project } from "../compiler/api.ts";
import { decodeSource, renderDiagnostic } from "../compiler/index.ts";
import { DiskReads } from "./disk-reads.ts";
import { offerOfEdition, pinnedEdition } from "./editions.ts";
import type { ProjectFlags } from "./project-flags.ts";
import { UsageError } from "./usage-error.ts";

const PROGRAM_NAME = /\.(mojo|🔥|ipynb)$/iu;

/** A program on disk. The compiler sees paths within its folder, and the user sees them as they typed its own. */
export class DiskProject {
  /** `undefined` if the file is not text. */
  readonly project: Project | undefined;
  readonly diskPaths = new Map<string, string>();
  readonly reads = new DiskReads();
  /** All that has been printed about the program. */
  remarks = "";
  private readonly folders: readonly string[];
  private readonly unreadable = new Set<string>();

  constructor(file: string, flags: ProjectFlags) {
    const entry = basename(file);
    this.folders = [dirname(file), ...(flags.include ?? [])];
    if (!existsSync(file))
      throw new UsageError(`there is no ${PROGRAM_NAME.test(file) ? "file" : "file or command"} '${file}'`);
    if (!PROGRAM_NAME.test(file)) throw new UsageError(`'${file}' is not a .mojo, .🔥 or .ipynb file`);
    const text = this.read(entry, [file]);
    const edition = flags.edition ?? pinnedEdition(file, this.reads);
    this.project = text === undefined ? undefined : { files: { [entry]: text }, entry, edition, defines: flags.define };
  }

  readonly readFile = (path: string): string | undefined => {
    const places = this.folders.map((folder) => join(folder, path));
    return this.read(path, places);
  };

  /** Prints what is wrong with the program to standard error, and tells whether any of it is an error. */
  report(diagnostics: readonly Diagnostic[], compiler?: Compiler): boolean {
    const color = process.stderr.isTTY && process.stderr.hasColors();
    const rendered = diagnostics.map((diagnostic) => {
      const related = diagnostic.related.map((item) => ({ ...item, location: this.onDisk(item.location) }));
      return renderDiagnostic({ ...diagnostic, location: this.onDisk(diagnostic.location), related }, { color });
    });
    for (const text of [...this.unreadable, ...rendered]) this.remark(text);
    const offer = compiler && this.project && offerOfEdition(compiler, this.project, this, diagnostics);
    if (offer) this.remark(`kindling: ${offer}`);
    return this.unreadable.size > 0 || diagnostics.some(({ severity }) => severity === "error");
  }

  remark(text: string): void {
    this.remarks += `${text}\n`;
    process.stderr.write(`${text}\n`);
  }

  pathOnDisk(path: string): string {
    return this.diskPaths.get(path) ?? path;
  }

  private onDisk(place: Excerpt): Excerpt {
    return { ...place, path: this.pathOnDisk(place.path) };
  }

  /** Reads the first of the places that exists. */
  private read(path: string, places: readonly string[]): string | undefined {
    for (const diskPath of places) {
      const bytes = this.reads.read(diskPath);
      if (isAbsent(bytes)) continue;
      this.diskPaths.set(path, diskPath);
      const decoded = bytes instanceof Uint8Array ? decodeSource(bytes) : undefined;
      if (decoded && "text" in decoded) return decoded.text;
      const problem = decoded?.problem ?? `cannot read the file (${(bytes as Error).message})`;
      this.unreadable.add(`${diskPath}:1:1: error: ${problem}`);
      break;
    }
    return undefined;
  }
}

function isAbsent(read: Uint8Array | NodeJS.ErrnoException): boolean {
  return "code" in read && ["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(String(read.code));
}
