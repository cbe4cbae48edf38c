/** What the checker found out about a project, by where things are written. */
import type { NameTarget, Observation } from "../check/session/observations.ts";
import type { Session } from "../check/session/session.ts";
import type { Analysis } from "../driver/front-end.ts";
import type { ModuleDecl } from "../model/declarations.ts";
import { DTYPES, type DTypeInfo } from "../model/dtypes.ts";
import { isItem } from "../model/language-items.ts";
import { integerOf, type Term } from "../model/term.ts";
import { type Expression, someNode, type TypedBody } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import { childrenOf, type SyntaxNode, walk } from "../syntax/walk.ts";

export function placeKey({ file, start, end }: Span): string {
  return `${file.path}:${start}:${end}`;
}

/** Of a vector or a scalar, if it is known. */
export function dtypeOf(type: Term | undefined): DTypeInfo | undefined {
  return type && isItem(type, "simd") ? DTYPES[Number(integerOf(type.args[0]))] : undefined;
}

/** Expects an analysis with observations. */
export class TypedPlaces {
  readonly session: Session;
  readonly modules: readonly ModuleDecl[];
  /** Every node of the project's own files, each before its parts. */
  readonly syntax: SyntaxNode[] = [];
  readonly bodies: readonly TypedBody[];
  readonly observations: readonly Observation[];
  readonly #parents = new Map<SyntaxNode, SyntaxNode>();
  readonly #values = new Map<string, Expression>();
  readonly #names = new Map<string, NameTarget>();

  constructor({ state, functions, world: { session } }: Analysis) {
    this.session = session;
    this.modules = [...state.modules.values()].filter((module) => module !== undefined);
    this.bodies = functions.flatMap(({ decl }) => session.answers.bodies.peek(decl) ?? []);
    this.observations = state.observations ?? [];
    walk(
      this.modules.flatMap(({ syntax }) => syntax?.cells.flatMap(({ body }) => body) ?? []),
      (node) => {
        this.syntax.push(node);
        for (const child of childrenOf(node)) this.#parents.set(child, node);
      },
    );
    for (const seen of this.observations) {
      if (seen.kind === "value") this.#values.set(placeKey(seen.span), seen.value);
      if (seen.kind === "name") this.#names.set(placeKey(seen.span), seen.target);
    }
    // A call that is a statement has no value to observe.
    for (const statement of this.bodies.flatMap(({ statements }) => statements))
      someNode(statement, (node) => {
        if (node.kind === "call" && !this.valueAt(node)) this.#values.set(placeKey(node.span), node);
        return false;
      });
  }

  parentOf(node: SyntaxNode): SyntaxNode | undefined {
    return this.#parents.get(node);
  }

  valueAt({ span }: { readonly span: Span }): Expression | undefined {
    return this.#values.get(placeKey(span));
  }

  typeOf(node: { readonly span: Span }): Term | undefined {
    return this.valueAt(node)?.type;
  }

  /** What a name refers to. For one that is called, that is the overload which was chosen. */
  targetOf({ span }: { readonly span: Span }): NameTarget | undefined {
    return this.#names.get(placeKey(span));
  }
}
