/** One file of an analysed project, which is what every editor query starts from. */
import type { Position, Project } from "../api.ts";
import type { BodyFilter } from "../check/check.ts";
import { libraryModule } from "../check/resolve/modules.ts";
import type { Observation } from "../check/session/observations.ts";
import type { FunctionSyntax, Session } from "../check/session/session.ts";
import type { Analysis } from "../driver/front-end.ts";
import { analyse, type Libraries } from "../driver/front-end.ts";
import type { ModuleDecl } from "../model/declarations.ts";
import { offsetAt } from "../source/locate.ts";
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

/** Which of the project's function bodies a question needs: all, none, or the one around a position. */
export type Focus = "all" | "none" | Position;

/** Remembers the last analysis, since a hover, a definition and the hints usually follow one edit. */
export class Documents {
  #last: { project: string; focus: string; analysis: Analysis } | undefined;

  constructor(
    readonly libraries: Libraries,
    readonly withEdition: (project: Project) => Project,
  ) {}

  /** A file that the entry does not import is analysed as an entry of its own. */
  open(project: Project, path: string, focus: Focus): Document | undefined {
    return (
      this.#find(project, path, focus) ??
      (path.startsWith(LIBRARY_PREFIX) ? undefined : this.#find({ ...project, entry: path }, path, focus))
    );
  }

  forget(): void {
    this.#last = undefined;
    this.libraries.clear();
  }

  #find(project: Project, path: string, focus: Focus): Document | undefined {
    const analysis = this.#analyse(project, path, focus);
    analysis.resume();
    const { session } = analysis.world;
    const module = path.startsWith(LIBRARY_PREFIX)
      ? libraryModule(session, path.slice(LIBRARY_PREFIX.length).replace(/(\/__init__)?\.mojo$/, ""))
      : [...analysis.state.modules.values()].find((candidate) => candidate?.syntax?.file.path === path);
    const syntax = module?.syntax;
    const observations = analysis.state.observations ?? [];
    return syntax && { analysis, session, module, syntax, file: syntax.file, observations };
  }

  #analyse(project: Project, path: string, focus: Focus): Analysis {
    const wanted = { project: JSON.stringify(project), focus: focus === "all" ? focus : JSON.stringify([path, focus]) };
    const last = this.#last;
    if (last?.project === wanted.project && ["all", wanted.focus].includes(last.focus)) return last.analysis;
    const bodiesToSkip: BodyFilter = (modules) =>
      modules.flatMap(({ syntax }) => functionsOf(syntax)).filter(({ span }) => !isInFocus(span, path, focus));
    this.#last = {
      ...wanted,
      analysis: analyse(this.libraries, this.withEdition(project), { observe: true, bodiesToSkip }),
    };
    return this.#last.analysis;
  }
}

function functionsOf(module: ast.Module | undefined): FunctionSyntax[] {
  return (module?.cells ?? [])
    .flatMap((cell) => cell.body)
    .flatMap((statement) => (statement.kind === "struct" ? statement.body : statement))
    .filter((statement) => statement.kind === "function");
}

/** A half-typed function may end before the position, so it reaches as far as nothing else is written. */
function isInFocus({ file, start, end }: Span, path: string, focus: Focus): boolean {
  if (typeof focus === "string") return focus === "all";
  const offset = offsetAt(file, focus);
  return file.path === path && start <= offset && /^[\s,]*$/.test(file.text.slice(end, Math.max(end, offset)));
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
