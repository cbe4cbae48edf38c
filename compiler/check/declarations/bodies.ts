/** Checks the body of a function, once, with its parameters symbolic. */

import type { FunctionDecl, Scope } from "../../model/declarations.ts";
import { findDecorator, makeScope } from "../../model/declarations.ts";
import { isItem } from "../../model/language-items.ts";
import { plainSignature } from "../../model/signatures.ts";
import type { Term } from "../../model/term.ts";
import { NEVER_TYPE, NONE_TYPE } from "../../model/term.ts";
import type { Statement, TypedBody } from "../../model/typed-tree.ts";
import { noFindings, someNode, variableAt } from "../../model/typed-tree.ts";
import { makeVariable, type Variable } from "../../model/variables.ts";
import type { Problem } from "../../source/problem.ts";
import { type Span, startsWithin } from "../../source/source-file.ts";
import { noneLiteral } from "../calls/constants.ts";
import { convert } from "../calls/conversions.ts";
import { placesChangedBy, reachOf } from "../calls/interference.ts";
import { explicitCopy } from "../calls/temporaries.ts";
import { checkParameter } from "../expressions/parameter-expressions.ts";
import { memberContext } from "../expressions/parameters.ts";
import { errorTypeOf, isDynamic, resolveHeading, takesObjects } from "../expressions/signatures.ts";
import { hasItem, itemType } from "../resolve/items.ts";
import type { BodyContext, Context, InBody } from "../session/context.ts";
import { declarationContext, type EarlierMeanings, inNewScope, rulesOf } from "../session/context.ts";
import { observe, observeName } from "../session/observations.ts";
import type { Heading } from "../session/queries.ts";
import { headingOf, signatureOf } from "../session/queries.ts";
import type { FunctionSyntax, Session } from "../session/session.ts";
import { checkStatements } from "../statements/statements.ts";
import { suspectedMeanings } from "./earlier-meanings.ts";
import { markUnreadVariables } from "./unread-variables.ts";

export function resolveFunctionHeading(session: Session, decl: FunctionDecl): Heading {
  const { parent, syntax } = decl;
  if (!syntax)
    return {
      signature: plainSignature(NONE_TYPE, itemType({ session, scope: decl.scope }, "error")),
      scope: decl.scope,
      namedResult: undefined,
    };
  if (parent && parent.kind !== "function") memberContext(session, parent);
  const context = inNewScope(declarationContext(session, decl.scope, decl.span));
  const heading = resolveHeading(context, syntax.signature, decl);
  const level = hasItem(context, "inlineLevel") ? findDecorator(syntax, "inline")?.args[0] : undefined;
  return level
    ? { ...heading, inlineLevel: checkParameter(context, level.value, itemType(context, "inlineLevel")) }
    : heading;
}

/** A `def` may get a copy of each argument that it changes. Which those are shows only once the body is checked. */
export function checkBody(session: Session, decl: FunctionDecl, enclosing: Context | undefined): TypedBody {
  const { span, signature, body } = decl.syntax as FunctionSyntax;
  const { problems, observations = [] } = session.project;
  const [problemCount, observationCount] = [problems.length, observations.length];
  const plain = checkBodyCopying(session, decl, enclosing, []);
  markUnreadVariables(session, plain, problemCount);
  const mayCopy = signature.keyword === "def" && rulesOf({ session, scope: decl.scope }).changedArguments === "copied";
  const candidates = mayCopy ? plain.args.filter(({ role, keywordSpan }) => role === "read" && keywordSpan) : [];
  const isRefused = ({ code, severity }: Problem): boolean => code === "immutable" && severity === "error";
  const isElsewhere = (found: { readonly span: Span }): boolean => !startsWithin(found.span, span);
  const errors = (): Problem[] =>
    problems.slice(problemCount).filter((problem) => problem.severity === "error" && !isElsewhere(problem));
  const again = (copied: readonly Variable[], earlier?: EarlierMeanings): TypedBody => {
    // What was found out about other declarations on the way is not found a second time.
    problems.push(...problems.splice(problemCount).filter(isElsewhere));
    observations.push(...observations.splice(observationCount).filter(isElsewhere));
    return checkBodyCopying(session, decl, enclosing, copied, earlier);
  };
  if (errors().length === 0) return plain;
  const earlier = suspectedMeanings({ session, scope: decl.scope }, body, errors());
  if (earlier) {
    const asEarlier = again([], earlier);
    return errors().length === 0 ? asEarlier : again([]);
  }
  if (candidates.length === 0 || !problems.slice(problemCount).some(isRefused)) return plain;
  const copying = again(candidates);
  const changed = variablesChangedBy(session, copying);
  const needed = candidates.filter((argument) => changed.some((copy) => copy.span === argument.span));
  return needed.length === candidates.length ? copying : again(needed);
}

export function variablesChangedBy(session: Session, { statements, findings }: TypedBody): Variable[] {
  const changed = findings.closures.flatMap((inner) => [
    ...(session.answers.bodies.peek(inner)?.findings.changes ?? []),
  ]);
  for (const statement of statements)
    someNode(statement, (node) => {
      changed.push(...placesChangedBy(node).flatMap((place) => reachOf(place).map(({ variable }) => variable)));
      return false;
    });
  return changed;
}

function checkBodyCopying(
  session: Session,
  decl: FunctionDecl,
  enclosing: Context | undefined,
  copied: readonly Variable[],
  earlier?: EarlierMeanings,
): TypedBody {
  const syntax = decl.syntax as FunctionSyntax;
  const { signature, scope: outer, namedResult } = headingOf(session, decl);
  const scope = makeScope(outer.module, outer);
  const args = signature.args.map(({ variable }) => variable);
  for (const variable of namedResult ? [namedResult, ...args] : args) {
    scope.names.set(variable.name, { kind: "variable", variable });
    observeName(session, variable.span, { kind: "variable", variable }, variable.type);
  }
  observeName(session, decl.span, decl);

  const { result: resultType, resultOrigin } = signature;
  const ofSignature = declarationContext(session, scope, decl.span);
  const errorType =
    signature.raises === NEVER_TYPE && decl.lifecycle ? errorTypeOf(ofSignature, syntax.signature) : signature.raises;
  const findings = noFindings(rulesOf(ofSignature).overlappingArguments === "warning");
  // In an `fn` a local may shadow an argument, which is how it gets a mutable copy under the same name.
  const context = bodyContext(session, decl, makeScope(scope.module, scope), errorType, {
    isDynamic: isDynamic(ofSignature, syntax.signature),
    resultType,
    resultOrigin,
    namedResult,
    findings,
    enclosing,
    earlier,
  });
  observe(session, { kind: "scope", span: syntax.span, scope: context.scope });
  const copies = copied.map((argument): Statement => {
    const { name, span, type } = argument;
    const variable = makeVariable(decl, "var", name, span, type);
    scope.names.set(name, { kind: "variable", variable });
    return { kind: "declare", span, variable, value: explicitCopy(variableAt(argument, span)) };
  });
  const statements = [...copies, ...checkStatements(context, syntax.body)];

  const end = { ...syntax.span, start: syntax.span.end };
  const returnsNone =
    resultType === NONE_TYPE || (takesObjects(context, syntax.signature) && isItem(resultType, "object"));
  const value = returnsNone && !namedResult ? convert(context, noneLiteral(end), resultType) : undefined;
  const implicitReturn: Statement | undefined =
    namedResult || value ? { kind: "return", span: decl.span, value } : undefined;
  const destroysNewestFirst = destroysNewestFirstIn(session, decl);
  return { decl, args, namedResult, resultType, errorType, statements, implicitReturn, findings, destroysNewestFirst };
}

function bodyContext(
  session: Session,
  fn: FunctionDecl,
  scope: Scope,
  errorType: Term,
  body: Pick<
    BodyContext,
    "isDynamic" | "resultType" | "resultOrigin" | "namedResult" | "findings" | "enclosing" | "earlier"
  >,
): InBody {
  const errors = errorType === NEVER_TYPE ? undefined : { type: errorType };
  return {
    session,
    scope,
    fn,
    isParameter: false,
    body: { errors, functionScope: scope, inLoop: false, caught: undefined, guards: [], loopParameters: [], ...body },
  };
}

/** Top-level code is the body of a function that takes nothing and may raise. */
export function defineImplicitFunction(
  session: Session,
  decl: FunctionDecl,
  check: (contextIn: (scope: Scope) => InBody) => Statement[],
): void {
  const errorType = signatureOf(session, decl).raises;
  const parts = { resultType: NONE_TYPE, namedResult: undefined, findings: noFindings() };
  const statements = check((scope) =>
    bodyContext(session, decl, scope, errorType, {
      ...parts,
      isDynamic: true,
      resultOrigin: undefined,
      enclosing: undefined,
    }),
  );
  const implicitReturn: Statement = { kind: "return", span: decl.span, value: noneLiteral(decl.span) };
  session.answers.bodies.set(decl, {
    ...parts,
    decl,
    args: [],
    errorType,
    statements,
    implicitReturn,
    destroysNewestFirst: destroysNewestFirstIn(session, decl),
  });
}

function destroysNewestFirstIn(session: Session, { scope }: FunctionDecl): boolean {
  return rulesOf({ session, scope }).destruction === "newestFirst";
}
