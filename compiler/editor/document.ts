/** One file of an analysed project, which is what every editor query starts from. */
import type { Location, Position, Project } from "../api.ts";
import { libraryModule } from "../check/modules.ts";
import type { Observation, Session } from "../check/session.ts";
import { type Analysis, analyse, type Libraries } from "../front-end.ts";
import type { ModuleDecl } from "../model/declarations.ts";
import { locate, offsetAt } from "../source/locate.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";

export interface Document {
  readonly analysis: Analysis;
  readonly session: Session;
  readonly module: ModuleDecl;
  readonly syntax: ast.Module;
  readonly file: SourceFile;
  /** Of the whole project, in the order in which they were made. */
  readonly observations: readonly Observation[];
}

const LIBRARY_PREFIX = "std:";

/** Remembers the last project, since a hover, a definition and the hints usually follow one edit. */
export class Documents {
  #last: { key: string; analysis: Analysis } | undefined;

  constructor(readonly libraries: Libraries) {}

  /** A file that the entry does not import is analysed as an entry of its own. */
  open(project: Project, path: string): Document | undefined {
    return (
      this.#find(project, path) ??
      (path.startsWith(LIBRARY_PREFIX) ? undefined : this.#find({ ...project, entry: path }, path))
    );
  }

  forget(): void {
    this.#last = undefined;
    this.libraries.clear();
  }

  #find(project: Project, path: string): Document | undefined {
    const key = JSON.stringify(project);
    if (this.#last?.key !== key) this.#last = { key, analysis: analyse(this.libraries, project, { observe: true }) };
    const { analysis } = this.#last;
    analysis.resume();
    const { session } = analysis.world;
    const module = path.startsWith(LIBRARY_PREFIX)
      ? libraryModule(session, path.slice(LIBRARY_PREFIX.length).replace(/(\/__init__)?\.mojo$/, ""))
      : [...analysis.state.modules.values()].find((candidate) => candidate?.syntax?.file.path === path);
    const syntax = module?.syntax;
    return (
      syntax && {
        analysis,
        session,
        module,
        syntax,
        file: syntax.file,
        observations: analysis.state.observations ?? [],
      }
    );
  }
}

export function locationOf(span: Span): Location {
  const { path, start, end } = locate(span);
  return { path, start, end };
}

export function covers(span: Span, { file }: Document, offset: number): boolean {
  return span.file === file && span.start <= offset && offset <= span.end;
}

/** The name that touches the position; empty where there is none. */
export function wordAt(file: SourceFile, position: Position): Span {
  const isLetter = (index: number): boolean => /[\p{L}\p{N}_]/u.test(file.text[index] ?? "");
  let start = offsetAt(file, position);
  let end = start;
  while (isLetter(start - 1)) start--;
  while (isLetter(end)) end++;
  return { file, start, end };
}

export function withText(project: Project, path: string, text: string): Project {
  return { ...project, files: { ...project.files, [path]: text } };
}
