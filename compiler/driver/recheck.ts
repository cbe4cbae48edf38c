/**
 * Lets a check after an edit pass over the functions that the edit cannot have affected.
 *
 * One function's body matters to other code only where the compiler runs it, or where it uses a script's variable. So
 * while everything outside the bodies stays the same, a body that had no problem and has not changed still has none.
 * Invariant: the problems found are those that checking everything would find.
 */

import type { Project } from "../api.ts";
import type { FunctionSyntax } from "../check/session/session.ts";
import type { FlowFunction } from "../flow/flow.ts";
import { type ModuleDecl, outermost } from "../model/declarations.ts";
import type { Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { type Analysis, analyse, type Libraries } from "./front-end.ts";

/** A project's modules, with the bodies of their functions and methods set apart. */
interface Outline {
  /** All that the other code says, without what lies between its statements. */
  readonly frame: string;
  readonly functions: readonly FunctionSyntax[];
  readonly moduleCount: number;
}

/** The lists follow `Outline.functions`. */
interface Memory {
  readonly frame: string;
  readonly texts: readonly string[];
  readonly mayPassOver: readonly boolean[];
  readonly wasRun: readonly boolean[];
}

export class Rechecker {
  #memory: Memory | undefined;

  constructor(readonly libraries: Libraries) {}

  check(project: Project): readonly Problem[] {
    let earlier = this.#memory;
    this.#memory = undefined;
    let outline: Outline = { frame: "", functions: [], moduleCount: 0 };
    const analysis = analyse(this.libraries, project, {
      bodiesToSkip(modules) {
        outline = outlineOf(project, modules);
        const memory = earlier && stillHolds(earlier, outline) ? earlier : undefined;
        earlier = memory;
        return outline.functions.filter((fn, i) => memory?.mayPassOver[i] && memory.texts[i] === spanText(fn.span));
      },
    });
    this.#memory = remember(analysis, outline, earlier);
    return analysis.state.problems;
  }
}

function stillHolds({ frame, texts, wasRun }: Memory, outline: Outline): boolean {
  return frame === outline.frame && outline.functions.every((fn, i) => !wasRun[i] || texts[i] === spanText(fn.span));
}

function remember(
  { world, state, functions }: Analysis,
  outline: Outline,
  earlier: Memory | undefined,
): Memory | undefined {
  const modules = [...state.modules.values()].filter((module) => module !== undefined);
  // A module that only some body leads to would be missed once that body is passed over.
  if (modules.length > outline.moduleCount) return undefined;
  const run = new Set([...world.user.instances.values()].map(({ term }) => outermost(term.head).syntax));
  const checked = new Map(functions.map((flow) => [flow.decl.syntax, flow]));
  const isOnItsOwn = (fn: FunctionSyntax, i: number): boolean => {
    const flow = checked.get(fn);
    if (!flow) return earlier?.mayPassOver[i] === true && earlier.texts[i] === spanText(fn.span);
    return (
      !fn.hasSyntaxError &&
      !state.problems.some(({ span }) => overlaps(span, fn.span)) &&
      !dependsOnOtherBodies(flow, functions)
    );
  };
  return {
    frame: outline.frame,
    texts: outline.functions.map(({ span }) => spanText(span)),
    mayPassOver: outline.functions.map(isOnItsOwn),
    wasRun: outline.functions.map((fn, i) => run.has(fn) || earlier?.wasRun[i] === true),
  };
}

function outlineOf({ files, ...settings }: Project, modules: readonly ModuleDecl[]): Outline {
  const functions: FunctionSyntax[] = [];
  const frameOf = (statement: ast.Statement): unknown => {
    const decorators = "decorators" in statement ? (statement.decorators ?? []).map(({ span }) => spanText(span)) : [];
    if (statement.kind !== "function" && statement.kind !== "struct") return [decorators, spanText(statement.span)];
    const heading = spanText({ ...statement.span, end: statement.body[0]?.span.start ?? statement.span.end });
    if (statement.kind === "function") functions.push(statement);
    return [decorators, heading.trimEnd(), statement.kind === "struct" && statement.body.map(frameOf)];
  };
  const frames = modules.map(({ syntax }) => [
    syntax?.file.path,
    syntax?.cells.map(({ body, python }) => python?.source ?? body.map(frameOf)),
  ]);
  return { frame: JSON.stringify([settings, Object.keys(files), frames]), functions, moduleCount: modules.length };
}

/** A body's errors rest on another's where it uses a top-level variable, calls `main`, or holds a reference. */
function dependsOnOtherBodies(flow: FlowFunction, all: readonly FlowFunction[]): boolean {
  return all.some(
    ({ decl, findings, restsOnCallees }) =>
      outermost(decl) === flow.decl &&
      (restsOnCallees ||
        findings.globals.size > 0 ||
        [...findings.callees].some((callee) => callee.name === "main" && !callee.parent)),
  );
}

function overlaps(a: Span, b: Span): boolean {
  return a.file === b.file && a.start <= b.end && b.start <= a.end;
}
