/** Functions, structs, traits and their decorators. A declaration's span starts at its keyword. */

import { danglingDecorator } from "../messages/syntax/blocks.ts";
import { newerMojo, newerSpelling } from "../messages/syntax/other-dialects.ts";
import { parametersOfTrait, resultParameterOfStruct } from "../messages/syntax/signatures.ts";
import type { Decorator, Expression, Identifier, Signature, Statement } from "./ast.ts";
import { enterLine, parseBlock } from "./blocks.ts";
import { parseConformances, parseConstraints } from "./constraints.ts";
import { parseExpression } from "./expressions.ts";
import { parseArguments } from "./operands.ts";
import type { Parser } from "./parser.ts";
import { parseParameters, parseSignature } from "./signatures.ts";
import { invalidStatement } from "./simple-statements.ts";
import { rejectUnclaimedTargets } from "./targets.ts";

const RENAMED_DECORATORS = new Map([
  ["fieldwise_init", "value"],
  ["__parameter", "parameter"],
  ["inline", "always_inline"],
]);

/** Leaves the cursor on the decorated statement, or at the end of the line if there is none. */
export function parseDecorators(parser: Parser): Decorator[] {
  const decorators: Decorator[] = [];
  const { indent } = parser.line;
  while (parser.at("@")) {
    const decorator = parseDecorator(parser);
    if (parser.at("newline") && parser.token.indent < indent) {
      parser.fail(danglingDecorator(decorator.span));
      return [decorator];
    }
    if (decorator.name.text === "implicit" && !parser.isLater) {
      const line = { ...decorator.span, end: parser.at("newline") ? parser.token.end : parser.token.start };
      parser.report(newerMojo("implicit", decorator.span, { span: line, text: "" }));
    } else if (!parser.hasFailed) {
      decorators.push(decorator);
    }
    if (parser.at("newline")) enterLine(parser);
  }
  return decorators;
}

function parseDecorator(parser: Parser): Decorator {
  const { start } = parser.advance();
  let name = parser.expectName("decoratorName");
  while (parser.isLater && parser.accept(".")) {
    const { text } = parser.expectName("decoratorName");
    name = { text: `${name.text}.${text}`, span: parser.spanFrom(name.span.start) };
  }
  const args = parser.at("(") ? parseArguments(parser) : [];
  if (parser.at(".") || parser.at("[") || parser.at(":")) parser.failExpecting("decoratorEnd");
  const span = parser.spanFrom(start);
  if (parser.isLater) return { name: name.text === "__parameter" ? { ...name, text: "parameter" } : name, args, span };
  const spelling = RENAMED_DECORATORS.get(name.text);
  if (!spelling) return { name, args, span };
  parser.report(newerSpelling(span, `@${spelling}`));
  return { name: { text: spelling, span: name.span }, args: [], span };
}

export function parseFunction(parser: Parser, decorators: readonly Decorator[]): Statement {
  const errorsBefore = parser.errorCount;
  const keyword = parser.advance();
  const { start } = keyword;
  const name = parser.expectName("functionName");
  const signature = withSelfFirst(parseSignature(parser, keyword, "declaration", name.text), name);
  const isUnderstood = isHeaderComplete(parser);
  const headingEnd = parser.spanOf(parser.previous);
  const { doc, body } = parseBlock(parser, "function");
  if (!isUnderstood) return invalidStatement(parser, start, [name]);
  const hasSyntaxError = parser.errorCount > errorsBefore;
  const span = parser.spanFrom(start);
  return { kind: "function", span, name, decorators, signature, doc, body, hasSyntaxError, headingEnd };
}

/** An initializer may list its `out self` after the arguments that its type mentions. */
function withSelfFirst(signature: Signature, name: Identifier): Signature {
  const self = name.text === "__init__" ? signature.args.find(({ convention }) => convention === "out") : undefined;
  return self ? { ...signature, args: [self, ...signature.args.filter((formal) => formal !== self)] } : signature;
}

export function parseLambda(parser: Parser): Expression {
  const errorsBefore = parser.errorCount;
  const keyword = parser.advance();
  const signature = parseSignature(parser, keyword, "lambda");
  parser.expect(":", "lambdaColon");
  const isUnderstood = !parser.hasFailed;
  const value = parseExpression(parser);
  const span = parser.spanFrom(keyword.start);
  if (!isUnderstood) return { kind: "invalid", span };
  const name = { text: "lambda", span: parser.spanOf(keyword) };
  const body: Statement[] = [{ kind: "return", span: value.span, value }];
  const hasSyntaxError = parser.errorCount > errorsBefore;
  return {
    kind: "lambda",
    span,
    function: { kind: "function", span, name, decorators: [], signature, body, hasSyntaxError },
  };
}

export function parseStruct(parser: Parser, decorators: readonly Decorator[]): Statement {
  const isExtension = !parser.at("struct");
  const { start } = parser.advance();
  const name = parser.expectName("structName");
  const { parameters, resultParameters, constraints } = parseParameters(parser, "declaration");
  if (resultParameters.length > 0) {
    parser.report(resultParameterOfStruct(resultParameters[0].span));
  }
  const traits = parseConformances(parser);
  constraints.push(...parseConstraints(parser));
  const isUnderstood = isHeaderComplete(parser);
  const { doc, body } = parseBlock(parser, "struct");
  if (!isUnderstood) return invalidStatement(parser, start, isExtension ? [] : [name]);
  const span = parser.spanFrom(start);
  return { kind: "struct", span, name, decorators, parameters, traits, constraints, doc, body, isExtension };
}

export function parseTrait(parser: Parser, decorators: readonly Decorator[]): Statement {
  const { start } = parser.advance();
  const name = parser.takeIdentifier();
  if (parser.at("[")) parser.fail(parametersOfTrait(parser.here()));
  const traits = parseConformances(parser);
  const isUnderstood = isHeaderComplete(parser);
  const { doc, body } = parseBlock(parser, "trait");
  if (!isUnderstood) return invalidStatement(parser, start, [name]);
  return { kind: "trait", span: parser.spanFrom(start), name, decorators, traits, doc, body };
}

function isHeaderComplete(parser: Parser): boolean {
  rejectUnclaimedTargets(parser);
  return !parser.hasFailed && (parser.at(":") || parser.at("newline"));
}
