/** Partial evaluation of terms that may still mention parameters. */

import { ORIGIN, SYMBOLIC, UNEVALUATED } from "../../model/intern.ts";
import { functionType, mapSignature, withArgs } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import { integerOf, isInvalid } from "../../model/term.ts";
import type { Session } from "../session/session.ts";
import { resolveMember, resolveReflection } from "./structs.ts";

/** Computes the closed parts of a term. What cannot be computed now stays as it is, and so do origins. */
export function fold(session: Session, term: Term): Term {
  if ((term.flags & UNEVALUATED) === 0 || isInvalid(term)) return term;
  const isClosed = (term.flags & SYMBOLIC) === 0;
  if (isClosed && (term.flags & ORIGIN) === 0) return session.tryEvaluate(term) ?? term;
  const folded = (): Term =>
    withArgs(
      term,
      term.args.map((arg) => fold(session, arg)),
    );
  switch (term.kind) {
    case "struct":
    case "raw":
    case "list":
    case "element":
    case "origin":
    case "part":
    case "conforms":
    case "function":
      return folded();
    case "functionType":
      return functionType(mapSignature(term.head, (part) => fold(session, part)));
    case "member":
    case "reflection": {
      const asked = folded();
      if (asked.args[0].kind !== "struct" && asked.args[0].kind !== "list") return asked;
      const answer =
        asked.kind === "member"
          ? resolveMember(session, asked)
          : resolveReflection(session, asked as TermOf<"reflection">);
      return answer ? fold(session, answer) : asked;
    }
    case "select": {
      const condition = integerOf(fold(session, term.args[0]));
      return condition === undefined ? term : fold(session, term.args[condition === 0n ? 2 : 1]);
    }
    default:
      return (isClosed ? session.tryEvaluate(term) : undefined) ?? term;
  }
}
