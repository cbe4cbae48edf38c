/**
 * An edit to a body leaves declarations as they are. So whatever a declaration owes to the text of a body, it must ask
 * here, where the question is kept to be asked again.
 */
import type { ModuleDecl } from "../../model/declarations.ts";
import type { FunctionSyntax } from "./session.ts";

type Subject = FunctionSyntax | ModuleDecl;

const asked = new WeakMap<Subject, Map<(subject: never) => boolean, boolean>>();

export function factOf<Of extends Subject>(subject: Of, question: (subject: Of) => boolean): boolean {
  const answers = asked.get(subject) ?? new Map();
  asked.set(subject, answers);
  if (!answers.has(question)) answers.set(question, question(subject));
  return answers.get(question);
}

/** After an edit. If one has changed, all are forgotten. */
export function factsStillHold(subject: Subject): boolean {
  const holds = [...(asked.get(subject) ?? [])].every(([question, answer]) => question(subject as never) === answer);
  if (!holds) asked.delete(subject);
  return holds;
}
