/** Finds the variables that an assignment declares and nothing reads. */

import { type Expression, type Statement, someNode, type TypedBody } from "../../model/typed-tree.ts";
import type { Variable } from "../../model/variables.ts";
import type { Session } from "../session/session.ts";

/** Marks the problems, from `first` on, which say that such a variable was not declared. */
export function markUnreadVariables(session: Session, body: TypedBody, first: number): void {
  const { problems } = session.project;
  for (let i = first; i < problems.length; i++) {
    const { code, span } = problems[i];
    if (code === "undeclared-variable" && unreadVariables(session, body).some((variable) => variable.span === span))
      problems[i] = { ...problems[i], isUnread: true };
  }
}

function unreadVariables(session: Session, { statements, findings }: TypedBody): Variable[] {
  const targets = new Set<Expression>();
  const assigned = new Set<Variable>();
  const read = new Set(
    findings.closures.flatMap((inner) => [...(session.answers.bodies.peek(inner)?.findings.captures.keys() ?? [])]),
  );
  const note = (node: Expression | Statement): boolean => {
    if (node.kind === "assign") targets.add(node.target);
    if (node.kind === "variable") (targets.has(node) ? assigned : read).add(node.variable);
    return false;
  };
  for (const statement of statements) someNode(statement, note);
  return [...assigned].filter((variable) => !read.has(variable));
}
