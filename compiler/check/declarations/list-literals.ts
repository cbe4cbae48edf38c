/** Before 1.0, `var items = [1, 2]` made a `List`. A body that only works that way is checked that way. */

import type { Problem } from "../../source/problem.ts";
import type * as ast from "../../syntax/ast.ts";
import { walk } from "../../syntax/walk.ts";

export type Declaration = ast.StatementOf<"variable">;

/** The declarations by an untyped list literal whose variables take part in a call that has an error. */
export function suspectedLists(body: readonly ast.Statement[], errors: readonly Problem[]): Declaration[] {
  const declared: Declaration[] = [];
  const suspects = new Set<string>();
  walk(body, (node) => {
    if (node.kind === "variable" && !node.type && node.value?.kind === "list") declared.push(node);
    if (node.kind !== "call" || !errors.some(({ span }) => span.start < node.span.end && node.span.start < span.end))
      return;
    walk([{ kind: "expression", span: node.span, value: node }], (part) => {
      if (part.kind === "name") suspects.add(part.name);
    });
  });
  return declared.filter(({ target }) => target.kind === "name" && suspects.has(target.name));
}
