/** Holds methods to the shapes that `self` and the lifecycle methods must have. */

import {
  initializerMustReturnSelf,
  initializerWithResult,
  invalidDestructor,
  invalidSourceArgument,
  methodWithoutSelf,
  raisingLifecycleMethod,
  selfMustBeInout,
} from "../../messages/structs.ts";
import type { FunctionDecl } from "../../model/declarations.ts";
import { isInitializer } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import type { Signature } from "../../model/signatures.ts";
import type { Term } from "../../model/term.ts";
import { isInvalid } from "../../model/term.ts";
import { hasItem, holderOfMembers } from "../resolve/items.ts";
import type { Context } from "../session/context.ts";
import { report } from "../session/session.ts";
import { compareTerms } from "../types/compare.ts";
import { lifecycleOf } from "../types/lifecycle.ts";
import { initializesSelf } from "./signatures.ts";

const SOURCE_CONVENTIONS = { copy: ["read", "borrowed"], move: ["own", "owned"], take: ["mutate", "inout"] } as const;

export function verifyMethod(
  context: Context,
  decl: FunctionDecl,
  signature: Signature,
  owner: Term,
  written: Term | undefined,
): void {
  const { session } = context;
  const first = decl.syntax?.signature.args[0];
  const isOwner = (type: Term | undefined): boolean =>
    type !== undefined &&
    (compareTerms(session, holderOfMembers(session, type), owner) !== "different" ||
      (isItem(type, "valuedLiteral") && type.args[0] === owner) ||
      (type.head === owner.head && hasItem(context, "origin")));
  const { lifecycle, name } = decl;
  const [source] = signature.args;
  if (initializesSelf(decl) && first?.convention !== "inout" && first?.convention !== "out") {
    report(session, selfMustBeInout(decl));
  } else if (isInitializer(lifecycle) && !initializesSelf(decl) && written && !isInvalid(written)) {
    const inRegisters = decl.parent?.kind === "struct" && lifecycleOf(session, decl.parent).passing !== "memory";
    if (!inRegisters) report(session, initializerWithResult(decl));
    else if (!isOwner(written)) report(session, initializerMustReturnSelf(decl, written));
  } else if (!decl.isStatic && !isOwner(source?.type)) {
    report(session, methodWithoutSelf(decl));
  }
  if (lifecycle === "destroy" && source && (source.convention !== "own" || signature.args.length !== 1)) {
    report(session, invalidDestructor(decl));
  } else if (lifecycle === "copy" || lifecycle === "move" || lifecycle === "take") {
    const [convention, spelling] = SOURCE_CONVENTIONS[lifecycle];
    if (signature.args.length !== 1 || !isOwner(source.type) || source.convention !== convention) {
      report(session, invalidSourceArgument(source?.span ?? decl.span, name, spelling));
    }
  }
  if (lifecycle && lifecycle !== "init" && decl.syntax?.signature.raises) {
    report(session, raisingLifecycleMethod(decl));
  }
}
