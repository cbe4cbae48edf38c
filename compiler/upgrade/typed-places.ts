/** A checked project's expressions, found by where they are written. */

import type { Analysis } from "../driver/front-end.ts";
import { DTYPES, type DTypeInfo } from "../model/dtypes.ts";
import { isItem } from "../model/language-items.ts";
import { integerOf, type Term } from "../model/term.ts";
import { type Expression, type Statement, someNode, type TypedBody } from "../model/typed-tree.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { type SyntaxNode, walk } from "../syntax/walk.ts";

export function placeKey({ file, start, end }: Span): string {
  return `${file.path}:${start}:${end}`;
}

/** Of a vector or a scalar, if it is known. */
export function dtypeOf(type: Term | undefined): DTypeInfo | undefined {
  return type && isItem(type, "simd") ? DTYPES[Number(integerOf(type.args[0]))] : undefined;
}

export class TypedPlaces {
  readonly modules: readonly ast.Module[];
  /** Every node of the project's own files, each before its parts. */
  readonly syntax: SyntaxNode[] = [];
  readonly bodies: readonly TypedBody[];
  readonly statements: readonly Statement[];
  /** Conversions share the span of what they convert, so each list runs from the outermost inwards. */
  readonly #bySpan = new Map<string, Expression[]>();

  constructor({ state, functions, world }: Analysis) {
    this.modules = [...state.modules.values()].flatMap((module) => module?.syntax ?? []);
    for (const { cells } of this.modules)
      for (const { body } of cells) walk(body, (node) => void this.syntax.push(node));
    this.bodies = functions.flatMap(({ decl }) => world.session.answers.bodies.peek(decl) ?? []);
    this.statements = this.bodies.flatMap(({ statements }) => statements);
    for (const statement of this.statements)
      someNode(statement, (node) => {
        if ("type" in node) this.#bySpan.set(placeKey(node.span), [...this.at(node.span), node]);
        return false;
      });
  }

  at(span: Span): readonly Expression[] {
    return this.#bySpan.get(placeKey(span)) ?? [];
  }

  /** Before any conversion. */
  typeAt(span: Span): Term | undefined {
    return this.at(span).at(-1)?.type;
  }
}
