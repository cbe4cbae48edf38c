/** Holds a user's methods to the shapes that `self` and the lifecycle methods must have. */
import type { FunctionDecl, Signature } from "../model/declarations.ts";
import { describe } from "../model/describe.ts";
import { isInvalid, type Term } from "../model/term.ts";
import { insertBefore, warning } from "../source/problem.ts";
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
  const complain = (message: string, convention?: string): void => {
    const fix =
      first && convention && !first.convention
        ? insertBefore(first.span, `${convention} `, `Make it '${convention}'`)
        : undefined;
    report(session, "invalid-method", first?.span ?? decl.span, message, { fix });
  };
  const isOwner = (type: Term | undefined): boolean =>
    type !== undefined && compareTerms(session, type, owner) !== "different";
  const { lifecycle, name } = decl;
  const [source] = signature.args;
  if (initializesSelf(decl) && first?.convention !== "inout") {
    complain(
      `'${name}' must take 'inout self' first, as it sets the fields`,
      first?.name.text === "self" ? "inout" : undefined,
    );
  } else if (isInitializer(lifecycle) && !initializesSelf(decl) && written && !isInvalid(written)) {
    const inRegisters = decl.parent?.kind === "struct" && decl.parent.passing !== "memory";
    if (!inRegisters)
      complain(`'${name}' returns a value only in a @register_passable struct; here it takes 'inout self'`);
    else if (!isOwner(written)) complain(`'${name}' must return 'Self', not '${describe(written)}'`);
  } else if (!decl.isStatic && !isOwner(source?.type)) {
    complain(`the first argument of method '${name}' must be 'self'; if it needs none, mark it @staticmethod`);
  }
  if (lifecycle === "destroy" && source && (source.convention !== "owned" || signature.args.length !== 1)) {
    complain("'__del__' must take just 'owned self'", "owned");
  } else if (lifecycle === "copy" || lifecycle === "move" || lifecycle === "take") {
    const convention = SOURCE_CONVENTIONS[lifecycle];
    if (signature.args.length !== 1 || !isOwner(source.type) || source.convention !== convention) {
      report(
        session,
        "invalid-method",
        source?.span ?? decl.span,
        `'${name}' must take one source, as '${convention} existing: Self'`,
      );
    }
  }
  if (lifecycle && lifecycle !== "init" && decl.syntax?.signature.raises) {
    const message = `'${name}' runs implicitly, where nothing can catch an error, so raising one stops the program`;
    session.project.problems.push(warning("raising-lifecycle-method", decl.span, message));
  }
}
