/** The names that a piece of a module declares and mentions. Only through these can it reach another declaration. */

import type { FunctionSyntax } from "../../check/session/session.ts";
import type * as ast from "../../syntax/ast.ts";
import { childrenOf, type SyntaxNode, walk } from "../../syntax/walk.ts";
import type { Chunk } from "./chunks.ts";

export interface Mentions {
  readonly names: ReadonlySet<string>;
  readonly imports: readonly ast.StatementOf<"import" | "importFrom">[];
}

/** By the list of statements, which no edit changes in place. */
const known = new WeakMap<readonly ast.Statement[], Mentions>();

export function mentionsInBody(body: readonly ast.Statement[]): Mentions {
  return mentionsIn(body, []);
}

export function mentionsInOutline({ statements, functions }: Chunk): Mentions {
  return mentionsIn(statements, functions);
}

function mentionsIn(statements: readonly ast.Statement[], withoutBodies: readonly FunctionSyntax[]): Mentions {
  const found = known.get(statements);
  if (found) return found;
  const names = new Set<string>();
  const imports: Mentions["imports"][number][] = [];
  const visit = (node: SyntaxNode): boolean => {
    if (node.kind === "name") names.add(node.name);
    // It may be a member of a module.
    else if (node.kind === "attribute") names.add(node.name.text);
    else if (node.kind === "import" || node.kind === "importFrom") imports.push(node);
    if (node.kind !== "function" || !withoutBodies.includes(node)) return true;
    walk(childrenOf({ ...node, body: [] }), visit);
    return false;
  };
  walk(statements, visit);
  for (const statement of imports)
    if (statement.kind === "importFrom" && statement.names !== "all")
      for (const { name } of statement.names) names.add(name.text);
  known.set(statements, { names, imports });
  return { names, imports };
}

export function namesDeclaredBy({ statements }: Chunk): string[] {
  return statements.flatMap((statement) => {
    switch (statement.kind) {
      case "function":
      case "struct":
      case "trait":
      case "alias":
        return statement.name.text;
      case "variable":
        return statement.target.kind === "name" ? statement.target.name : [];
      case "import":
        return statement.modules.map(({ path, alias }) => (alias ?? path.parts[0])?.text ?? "");
      case "importFrom":
        return statement.names === "all" ? [] : statement.names.map(({ name, alias }) => (alias ?? name).text);
      case "invalid":
        return statement.names.map(({ text }) => text);
      default:
        return [];
    }
  });
}
