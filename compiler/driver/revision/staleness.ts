/**
 * Finds the outlines and the bodies that an edit may have affected.
 *
 * Either rests on the outlines that declare the names in it. A body also rests on the bodies that its ownership was
 * decided by. What ran at compile time is left to `elaborate`.
 */

import { allMethods } from "../../check/resolve/members.ts";
import type { FunctionSyntax, Session } from "../../check/session/session.ts";
import type { World } from "../../elaborate/world.ts";
import { type FunctionDecl, type ModuleDecl, outermost } from "../../model/declarations.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Chunk } from "./chunks.ts";
import { mentionsInBody, mentionsInOutline, namesDeclaredBy } from "./names.ts";

/** A chunk's outline, known by its statements, or one of its bodies. */
export type Unit = Chunk["statements"] | FunctionSyntax;

export interface PlacedChunk {
  readonly module: ModuleDecl;
  readonly chunk: Chunk;
}

export class Staleness {
  readonly units = new Set<Unit>();
  /** Every function that has been declared, other than the nested ones. */
  readonly #unitsOfFunctions = new Map<FunctionDecl, Unit>();
  readonly #chunks = new Map<Unit, Chunk>();
  readonly #names = new Set<string>();

  /** The chunks are those of before the edit and of after it. */
  constructor(
    readonly world: World,
    chunks: readonly PlacedChunk[],
  ) {
    for (const placed of chunks) {
      const { statements, functions } = placed.chunk;
      this.#chunks.set(statements, placed.chunk);
      for (const decl of functionsDeclaredBy(world.session, placed))
        this.#unitsOfFunctions.set(decl, functions.find((fn) => fn === decl.syntax) ?? statements);
    }
  }

  add(unit: Unit): void {
    const chunk = this.#chunks.get(unit);
    for (const part of [unit, ...(chunk?.functions ?? [])]) this.units.add(part);
    for (const name of chunk ? namesDeclaredBy(chunk) : []) this.#names.add(name);
  }

  addName(name: string): void {
    this.#names.add(name);
  }

  /** A function that belongs to no unit is a script or initializes a global, and is made anew each time. */
  holds(decl: FunctionDecl): boolean {
    const unit = this.#unitsOfFunctions.get(outermost(decl));
    return !decl.span.file.isLibrary && (!unit || this.units.has(unit));
  }

  functions(): FunctionDecl[] {
    return [...this.#unitsOfFunctions.keys()].filter((decl) => this.holds(decl));
  }

  /** Adds all that rests on what has been added. With globals, a call's ownership rests on all that the callee may run. */
  spread(hasGlobals: boolean): void {
    const { session, shared } = this.world;
    const isNamedIn = (names: ReadonlySet<string>): boolean => {
      const [few, many] = names.size < this.#names.size ? [names, this.#names] : [this.#names, names];
      for (const name of few) if (many.has(name)) return true;
      return false;
    };
    const calleesOf = (decl: FunctionDecl): FunctionDecl[] => {
      const findings = session.answers.bodies.peek(decl)?.findings;
      return findings ? [...findings.callees, ...findings.closures.flatMap(calleesOf)] : [];
    };
    for (let count = 0, nameCount = 0; count < this.units.size; ) {
      count = this.units.size;
      for (; nameCount < this.#names.size; ) {
        nameCount = this.#names.size;
        for (const chunk of this.#chunks.values()) {
          if (this.units.has(chunk.statements)) continue;
          const isRedeclared = namesDeclaredBy(chunk).some((name) => this.#names.has(name));
          if (isRedeclared || isNamedIn(mentionsInOutline(chunk).names)) this.add(chunk.statements);
          else for (const fn of chunk.functions) if (isNamedIn(mentionsInBody(fn.body).names)) this.add(fn);
        }
      }
      for (const [decl, unit] of this.#unitsOfFunctions) {
        if (this.units.has(unit)) continue;
        const basis = shared.functions.basisOf(decl);
        if (
          basis === "everything" ||
          [...basis, ...(hasGlobals ? calleesOf(decl) : [])].some((other) => this.holds(other))
        )
          this.add(unit);
      }
    }
  }
}

function functionsDeclaredBy(session: Session, { module, chunk }: PlacedChunk): FunctionDecl[] {
  const isOwn = ({ syntax }: { readonly syntax: ast.Statement | undefined }): boolean =>
    syntax !== undefined && chunk.statements.includes(syntax);
  const entities = namesDeclaredBy(chunk).flatMap((name) => module.scopes[0].names.get(name) ?? []);
  return entities.flatMap((entity) => {
    if (entity.kind === "overloads") return entity.functions.filter(isOwn);
    const isListed = (entity.kind === "struct" || entity.kind === "trait") && session.answers.members.peek(entity);
    return isListed && isOwn(entity) ? allMethods(session, entity) : [];
  });
}
