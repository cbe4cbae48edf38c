/** Functions, structs, traits and their decorators. A declaration's span starts at its keyword. */
import { error, replaceWith } from "../source/problem.ts";
import type { Decorator, Expression, Statement } from "./ast.ts";
import { enterLine, parseBlock } from "./blocks.ts";
import { parseExpression } from "./expressions.ts";
import { parseArguments, parseItems } from "./operands.ts";
import { newerMojo, newerSpelling } from "./other-dialects.ts";
import type { Parser } from "./parser.ts";
import { parseParameters, parseSignature } from "./signatures.ts";
import { invalidStatement } from "./simple-statements.ts";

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
      parser.fail(error("misplaced-decorator", decorator.span, "this decorator has nothing after it to decorate"));
      return [decorator];
    }
    if (decorator.name.text === "implicit") {
      const line = { ...decorator.span, end: parser.at("newline") ? parser.token.end : parser.token.start };
      parser.report(newerMojo("implicit", decorator.span, replaceWith(line, "", "Remove '@implicit'")));
    } else if (!parser.hasFailed) {
      decorators.push(decorator);
    }
    if (parser.at("newline")) enterLine(parser);
  }
  return decorators;
}

function parseDecorator(parser: Parser): Decorator {
  const { start } = parser.advance();
  const name = parser.expectName("the name of a decorator");
  const args = parser.at("(") ? parseArguments(parser) : [];
  if (parser.at(".") || parser.at("[") || parser.at(":")) parser.failExpecting("the end of the decorator");
  const span = parser.spanFrom(start);
  const spelling = RENAMED_DECORATORS.get(name.text);
  if (!spelling) return { name, args, span };
  parser.report(newerSpelling(span, `@${spelling}`));
  return { name: { text: spelling, span: name.span }, args: [], span };
}

export function parseFunction(parser: Parser, decorators: readonly Decorator[]): Statement {
  const errorsBefore = parser.errorCount;
  const { kind, start } = parser.advance();
  const name = parser.expectName("a name for the function");
  const signature = parseSignature(parser, kind === "def", "declaration");
  const isUnderstood = isHeaderComplete(parser);
  const { doc, body } = parseBlock(parser, "the function's signature");
  if (!isUnderstood) return invalidStatement(parser, start, [name]);
  const hasSyntaxError = parser.errorCount > errorsBefore;
  return { kind: "function", span: parser.spanFrom(start), name, decorators, signature, doc, body, hasSyntaxError };
}

export function parseStruct(parser: Parser, decorators: readonly Decorator[]): Statement {
  const { start } = parser.advance();
  const name = parser.expectName("a name for the struct");
  const { parameters, resultParameters } = parseParameters(parser, "declaration");
  if (resultParameters.length > 0) {
    parser.report(error("struct-result-parameter", resultParameters[0].span, "only functions have result parameters"));
  }
  const traits = parseTraitList(parser);
  const isUnderstood = isHeaderComplete(parser);
  const { doc, body } = parseBlock(parser, "the struct's header");
  if (!isUnderstood) return invalidStatement(parser, start, [name]);
  return { kind: "struct", span: parser.spanFrom(start), name, decorators, parameters, traits, doc, body };
}

export function parseTrait(parser: Parser, decorators: readonly Decorator[]): Statement {
  const { start } = parser.advance();
  const name = parser.takeIdentifier();
  if (parser.at("[")) parser.fail(error("trait-parameters", parser.here(), "a trait cannot have parameters"));
  const traits = parseTraitList(parser);
  const isUnderstood = isHeaderComplete(parser);
  const { doc, body } = parseBlock(parser, "the trait's header");
  if (!isUnderstood) return invalidStatement(parser, start, [name]);
  return { kind: "trait", span: parser.spanFrom(start), name, decorators, traits, doc, body };
}

function parseTraitList(parser: Parser): Expression[] {
  if (!parser.at("(")) return [];
  const opener = parser.advance();
  const traits = parseItems(parser, parseExpression);
  parser.close(opener);
  return traits;
}

function isHeaderComplete(parser: Parser): boolean {
  return !parser.hasFailed && (parser.at(":") || parser.at("newline"));
}
