/**
 * Guesses which meaning of an earlier release a body with errors relies on. Before 1.0, `var items = [1, 2]` made a
 * `List`, and before 0.25.6 a comparison of vectors gave a mask.
 */

import type { Problem } from "../../source/problem.ts";
import type * as ast from "../../syntax/ast.ts";
import { walk } from "../../syntax/walk.ts";
import { hasItem } from "../resolve/items.ts";
import { type EarlierMeanings, type InScope, rulesOf } from "../session/context.ts";

type Declaration = ast.StatementOf<"variable" | "assign">;

/** The kinds of node whose names may be to blame for an error inside them. */
const USES: readonly string[] = ["call", "return", "assign", "augmentedAssign", "variable"];

export function suspectedMeanings(
  context: InScope,
  body: readonly ast.Statement[],
  errors: readonly Problem[],
): EarlierMeanings | undefined {
  if (rulesOf(context).masksWhereNeeded) return compares(body) ? { masks: true } : undefined;
  const lists = hasItem(context, "array") ? suspectedLists(body, errors) : [];
  return lists.length > 0 ? { lists } : undefined;
}

function compares(body: readonly ast.Statement[]): boolean {
  let found = false;
  walk(body, ({ kind }) => {
    found ||= kind === "comparison";
  });
  return found;
}

/** The declarations by an untyped list literal whose variables take part in something that has an error. */
function suspectedLists(body: readonly ast.Statement[], errors: readonly Problem[]): Declaration[] {
  const declared = new Map<Declaration, ast.Expression>();
  const suspects = new Set<string>();
  walk(body, (node) => {
    if ((node.kind === "variable" || node.kind === "assign") && !node.type && node.value?.kind === "list")
      declared.set(node, node.kind === "assign" ? node.targets[0] : node.target);
    const holdsError = ({ span }: Problem): boolean => span.start < node.span.end && node.span.start < span.end;
    if (!USES.includes(node.kind) || !errors.some(holdsError)) return;
    walk(
      [node.kind === "call" ? { kind: "expression", span: node.span, value: node } : (node as ast.Statement)],
      (part) => {
        if (part.kind === "name") suspects.add(part.name);
      },
    );
  });
  return [...declared].flatMap(([node, target]) => (target.kind === "name" && suspects.has(target.name) ? node : []));
}
