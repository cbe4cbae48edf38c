import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Compiler, Diagnostic, Excerpt, Project, SourceFrame } from "../compiler/api.ts";
import { decodeSource, renderDiagnostic } from "../compiler/index.ts";
import type { Failure } from "../wasm-runtime/api.ts";
import { renderFailure } from "../wasm-runtime/failure.ts";
import { offerOfEdition, pinnedEdition } from "./editions.ts";
import type { ProjectFlags } from "./project-flags.ts";
import { UsageError } from "./usage-error.ts";

const PROGRAM_NAME = /\.(mojo|🔥|ipynb)$/iu;

/** A program on disk. The compiler sees paths within its folder, and the user sees them as they typed its own. */
export class DiskProject {
  /** `undefined` if the file is not text. */
  readonly project: Project | undefined;
  /** The file's name without its extension. */
  readonly name: string;
  private readonly folders: readonly string[];
  private readonly diskPaths = new Map<string, string>();
  private readonly unreadable = new Set<string>();

  constructor(file: string, flags: ProjectFlags) {
    const entry = basename(file);
    this.name = entry.replace(PROGRAM_NAME, "");
    this.folders = [dirname(file), ...(flags.include ?? [])];
    if (!isPresent(file))
      throw new UsageError(`there is no ${PROGRAM_NAME.test(file) ? "file" : "file or command"} '${file}'`);
    if (!PROGRAM_NAME.test(file)) throw new UsageError(`'${file}' is not a .mojo, .🔥 or .ipynb file`);
    const text = this.read(entry, file);
    this.project =
      text === undefined
        ? undefined
        : { files: { [entry]: text }, entry, edition: flags.edition ?? pinnedEdition(file), defines: flags.define };
  }

  readonly readFile = (path: string): string | undefined => {
    const diskPath = this.folders.map((folder) => join(folder, path)).find(isPresent);
    return diskPath === undefined ? undefined : this.read(path, diskPath);
  };

  /** Prints what is wrong with the program to standard error, and tells whether any of it is an error. */
  report(diagnostics: readonly Diagnostic[], compiler?: Compiler): boolean {
    const color = process.stderr.isTTY && process.stderr.hasColors();
    const rendered = diagnostics.map((diagnostic) => {
      const related = diagnostic.related.map((item) => ({ ...item, location: this.onDisk(item.location) }));
      return renderDiagnostic({ ...diagnostic, location: this.onDisk(diagnostic.location), related }, { color });
    });
    for (const text of [...this.unreadable, ...rendered]) process.stderr.write(`${text}\n`);
    const offer = compiler && this.project && offerOfEdition(compiler, this.project, this, diagnostics);
    if (offer) process.stderr.write(`kindling: ${offer}\n`);
    return this.unreadable.size > 0 || diagnostics.some(({ severity }) => severity === "error");
  }

  reportFailure(failure: Failure): void {
    const onDisk = (frames: readonly SourceFrame[]): SourceFrame[] => frames.map((frame) => this.onDisk(frame));
    const related = failure.related?.map((item) => ({ ...item, frames: onDisk(item.frames) }));
    process.stderr.write(`${renderFailure({ ...failure, frames: onDisk(failure.frames), related })}\n`);
  }

  pathOnDisk(path: string): string {
    return this.diskPaths.get(path) ?? path;
  }

  private onDisk<Place extends Excerpt | SourceFrame>(place: Place): Place {
    return { ...place, path: this.pathOnDisk(place.path) };
  }

  private read(path: string, diskPath: string): string | undefined {
    this.diskPaths.set(path, diskPath);
    let problem: string;
    try {
      const decoded = decodeSource(readFileSync(diskPath));
      if ("text" in decoded) return decoded.text;
      problem = decoded.problem;
    } catch (error) {
      problem = `cannot read the file (${(error as Error).message})`;
    }
    this.unreadable.add(`${diskPath}:1:1: error: ${problem}`);
    return undefined;
  }
}

function isPresent(path: string): boolean {
  try {
    statSync(path);
    return true;
  } catch {
    return false;
  }
}
