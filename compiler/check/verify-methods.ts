/** Holds a user's methods to the shapes that `self` and the lifecycle methods must have. */

import {
  initializerMustReturnSelf,
  initializerWithResult,
  invalidDestructor,
  invalidSourceArgument,
  methodWithoutSelf,
  raisingLifecycleMethod,
  selfMustBeInout,
} from "../messages/structs.ts";
import type { FunctionDecl, Signature } from "../model/declarations.ts";
import { isInvalid, type Term } from "../model/term.ts";
import { isInitializer } from "./declare.ts";
import { report, type Session } from "./session.ts";
import { initializesSelf } from "./signatures.ts";
import { compareTerms } from "./types.ts";

const SOURCE_CONVENTIONS = { copy: "borrowed", move: "owned", take: "inout" } as const;

export function verifyMethod(
  session: Session,
  decl: FunctionDecl,
  signature: Signature,
  owner: Term,
  written: Term | undefined,
): void {
  const first = decl.syntax?.signature.args[0];
  const isOwner = (type: Term | undefined): boolean =>
    type !== undefined && compareTerms(session, type, owner) !== "different";
  const { lifecycle, name } = decl;
  const [source] = signature.args;
  if (initializesSelf(decl) && first?.convention !== "inout") {
    report(session, selfMustBeInout(decl));
  } else if (isInitializer(lifecycle) && !initializesSelf(decl) && written && !isInvalid(written)) {
    const inRegisters = decl.parent?.kind === "struct" && decl.parent.passing !== "memory";
    if (!inRegisters) report(session, initializerWithResult(decl));
    else if (!isOwner(written)) report(session, initializerMustReturnSelf(decl, written));
  } else if (!decl.isStatic && !isOwner(source?.type)) {
    report(session, methodWithoutSelf(decl));
  }
  if (lifecycle === "destroy" && source && (source.convention !== "owned" || signature.args.length !== 1)) {
    report(session, invalidDestructor(decl));
  } else if (lifecycle === "copy" || lifecycle === "move" || lifecycle === "take") {
    const convention = SOURCE_CONVENTIONS[lifecycle];
    if (signature.args.length !== 1 || !isOwner(source.type) || source.convention !== convention) {
      report(session, invalidSourceArgument(source?.span ?? decl.span, name, convention));
    }
  }
  if (lifecycle && lifecycle !== "init" && decl.syntax?.signature.raises) {
    report(session, raisingLifecycleMethod(decl));
  }
}
