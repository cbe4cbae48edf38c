/** The parameters, arguments, effects and result of a function or a function type. */
import { newerMojo } from "../messages/syntax/other-dialects.ts";
import { misplacedMarker, raisesAfterResult, resultAfterColon } from "../messages/syntax/signatures.ts";
import type { Constraint, Expression, Formal, Signature } from "./ast.ts";
import { parseConstraints } from "./constraints.ts";
import { type ConventionPlace, parseAmpersand, parseConvention, parseOrigins } from "./conventions.ts";
import { parseEffects } from "./effects.ts";
import { parseExpression, parseResultOfType, parseUnpackable } from "./expressions.ts";
import { parseItems, skipEmptyInputs } from "./operands.ts";
import { reportInlineWhere, reportKeywordPack, reportRespelling, reportThinFn } from "./outdated.ts";
import type { Parser } from "./parser.ts";
import { isName, type Token } from "./tokens.ts";

/** In a function type, an argument may be a type without a name. A lambda need not have a list of arguments. */
export type SignatureContext = "declaration" | "type" | "lambda";

interface FormalList {
  readonly context: SignatureContext;
  /** Unset for a list of parameters. */
  readonly functionName?: string;
  /** Takes the `where` clauses that stand inside the list. */
  readonly constraints: Constraint[];
}

/** `keyword` has been consumed, and so has the name of a declared function. */
export function parseSignature(
  parser: Parser,
  keyword: Token,
  context: SignatureContext,
  functionName = "",
): Signature {
  parser.descend();
  const { parameters, resultParameters, constraints } = parseParameters(parser, context);
  const hasArguments = context !== "lambda" || parser.at("(");
  const args = hasArguments ? parseArgumentList(parser, { context, functionName, constraints }) : [];
  const argsEnd = parser.spanOf(parser.previous);
  const { isUnified, ...effects } = parseEffects(parser, context);
  const isFn = keyword.kind === "fn";
  // A `fn` type that does not say how it captures has always been a plain pointer.
  const isThinFn =
    parser.isLater && isFn && context === "type" && !(isUnified || effects.capturing || effects.escaping);
  if (isThinFn && !effects.thin) reportThinFn(parser, parser.spanOf(keyword), argsEnd);
  else if (isFn) reportRespelling(parser, "fn", parser.spanOf(keyword), "def");
  const result = parser.accept("->") ? parseResult(parser, context) : {};
  if (context !== "type" || effects.thin) constraints.push(...parseConstraints(parser));
  if (context === "declaration") rejectTrailingClauses(parser);
  parser.expressionDepth--;
  const thin = effects.thin || isThinFn;
  return {
    keyword: isFn ? "fn" : "def",
    parameters,
    resultParameters,
    args,
    ...effects,
    thin,
    ...result,
    constraints,
    argsEnd,
  };
}

/** The list in square brackets, if there is one. */
export function parseParameters(
  parser: Parser,
  context: SignatureContext,
): Pick<Signature, "parameters" | "resultParameters"> & Pick<FormalList, "constraints"> {
  const constraints: Constraint[] = [];
  if (!parser.at("[")) return { parameters: [], resultParameters: [], constraints };
  const opener = parser.advance();
  skipEmptyInputs(parser);
  const parameters = parseFormals(parser, { context, constraints });
  const resultParameters = !parser.isLater && parser.accept("->") ? parseFormals(parser, { context, constraints }) : [];
  parser.close(opener);
  return { parameters, resultParameters, constraints };
}

function parseArgumentList(parser: Parser, list: FormalList): Formal[] {
  const opener = parser.token;
  if (parser.at("<")) parser.failExpecting(parser.isLater ? "argumentsAtAngle" : "argumentsAtAngleIn2023");
  parser.expect("(", "arguments");
  const args = parseFormals(parser, list);
  parser.close(opener);
  return args;
}

function parseFormals(parser: Parser, list: FormalList): Formal[] {
  let formals: Formal[] = [];
  let passing: Formal["passing"];
  let hasSlash = false;
  parseItems(parser, () => {
    const span = parser.here();
    if (parser.accept("//")) {
      if (!parser.isLater) {
        parser.report(newerMojo("inferOnly", span));
      } else if (list.functionName !== undefined || passing || formals.some((formal) => formal.passing)) {
        parser.report(misplacedMarker(span, "//"));
      } else {
        formals = formals.map((formal) => ({ ...formal, passing: "inferred" }));
      }
    } else if (parser.accept("/")) {
      if (passing || hasSlash) parser.report(misplacedMarker(span, "/"));
      else formals = formals.map((formal) => ({ ...formal, passing: formal.passing ?? "positionalOnly" }));
      hasSlash = true;
    } else if (parser.at("*") && [",", ")", "]"].includes(parser.peek().kind)) {
      parser.advance();
      if (passing) parser.report(misplacedMarker(span, "*"));
      passing = "keywordOnly";
    } else {
      const formal = parseFormal(parser, list, { functionName: list.functionName, index: formals.length }, passing);
      if (formal.variadic) passing = "keywordOnly";
      formals.push(formal);
    }
  });
  return formals;
}

function parseFormal(parser: Parser, list: FormalList, place: ConventionPlace, passing: Formal["passing"]): Formal {
  const { start } = parser.token;
  const leading = parseConvention(parser, place);
  const isBarePack = parser.isLater && parser.at("**") && !leading && list.functionName !== undefined;
  if (isBarePack) reportKeywordPack(parser, parser.here());
  const variadic = parser.accept("*") ? "positional" : parser.accept("**") ? "keyword" : undefined;
  const isNamed = list.context !== "type" || (isName(parser.token) && parser.peek().kind === ":");
  const name = isNamed ? parser.expectName("name") : parser.missingName(parser.here().start);
  const convention = isBarePack ? "owned" : (leading?.convention ?? parseAmpersand(parser, start, name.text));
  if (isNamed && isName(parser.token)) parser.failExpecting("formalType");
  const type = !isNamed || parser.accept(":") ? parseUnpackable(parser) : undefined;
  parseInlineConstraints(parser, list);
  const defaultValue = parser.accept("=") ? parseExpression(parser) : undefined;
  const span = parser.spanFrom(start);
  parseInlineConstraints(parser, list);
  return { span, name, convention, origins: leading?.origins, type, defaultValue, variadic, passing };
}

function parseInlineConstraints(parser: Parser, { constraints }: FormalList): void {
  if (!parser.isLater || !parser.atWord("where")) return;
  reportInlineWhere(parser, parser.here());
  constraints.push(...parseConstraints(parser));
}

function parseResult(parser: Parser, context: SignatureContext): Pick<Signature, "result" | "resultOrigins"> {
  let resultOrigins: readonly Expression[] | undefined;
  if (parser.atWord("ref") && (parser.peek().kind === "[" || isName(parser.peek()))) {
    const span = parser.spanOf(parser.advance());
    if (!parser.isLater) parser.report(newerMojo("refResult", span));
    else if (!parser.at("[")) parser.failExpecting("resultOrigin");
    resultOrigins = parseOrigins(parser);
  }
  return { resultOrigins, result: context === "type" ? parseResultOfType(parser) : parseExpression(parser) };
}

function rejectTrailingClauses(parser: Parser): void {
  if (parser.at(":") && isName(parser.peek()) && parser.peekLast().kind === ":") {
    parser.fail(resultAfterColon(parser.here()));
  } else if (parser.atWord("raises")) {
    parser.fail(raisesAfterResult(parser.here()));
  } else if (parser.atWord("where")) {
    parser.report(newerMojo("whereClause", parser.spanOf(parser.advance())));
    parseExpression(parser);
  }
}
