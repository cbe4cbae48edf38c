/** `alias` and `comptime` declarations. */
import { newerMojo } from "../messages/syntax/other-dialects.ts";
import type { Decorator, Expression, Identifier, Statement } from "./ast.ts";
import { parseConstraints } from "./constraints.ts";
import { parseExpressionList, parseUnpackable } from "./expressions.ts";
import { reportRespelling } from "./outdated.ts";
import type { Parser } from "./parser.ts";
import { parseParameters } from "./signatures.ts";
import { invalidStatement } from "./simple-statements.ts";
import { namesIn, parseNameTuple } from "./targets.ts";
import { isName, type Token } from "./tokens.ts";

export function atAlias(parser: Parser): boolean {
  if (parser.at("alias")) return true;
  const next = parser.peek();
  return (
    parser.isLater && parser.atWord("comptime") && isName(next) && (next.kind !== "name" || next.text !== "assert")
  );
}

export function parseAlias(parser: Parser, decorators: readonly Decorator[]): Statement {
  const { start } = parseKeyword(parser);
  const name = parser.expectName("aliasName");
  if (!name.text) return invalidStatement(parser, start);
  if (parser.at("[") && !parser.isLater) parser.fail(newerMojo("parametricAlias", parser.here()));
  const { parameters, constraints } = parseParameters(parser, "declaration");
  const type = parser.accept(":") ? parseUnpackable(parser) : undefined;
  constraints.push(...parseConstraints(parser));
  const value = parser.accept("=") ? parseExpressionList(parser) : undefined;
  return { kind: "alias", span: parser.spanFrom(start), name, decorators, parameters, type, constraints, value };
}

export function atAliasTuple(parser: Parser): boolean {
  if (!parser.isLater || !(parser.at("alias") || parser.atWord("comptime"))) return false;
  if (parser.peek().kind !== "(") return atAlias(parser) && parser.peek(2).kind === ",";
  let distance = 2;
  while (isName(parser.peek(distance)) || ["(", ")", ","].includes(parser.peek(distance).kind)) distance++;
  return parser.peek(distance).kind === "=";
}

/** `comptime a, b = value`, as an alias for the value and one for each name. */
export function parseAliasTuple(parser: Parser): Statement[] {
  const { start } = parseKeyword(parser);
  const target = parseExpressionList(parser, parseNameTuple);
  parser.expect("=", "unpackedTuple");
  const value = parseExpressionList(parser);
  const span = parser.spanFrom(start);
  const alias = (name: Identifier, value: Expression): Statement => ({
    kind: "alias",
    span,
    name,
    decorators: [],
    parameters: [],
    constraints: [],
    value,
  });
  const [first] = namesIn(target).filter(({ text }) => text !== "_");
  if (!first) return [parser.hasFailed ? invalidStatement(parser, start) : { kind: "pass", span }];
  const whole = { text: `${first.text}, …`, span: target.span };
  const unpack = (part: Expression, base: Expression): Statement[] => {
    if (part.kind === "name") return part.name === "_" ? [] : [alias({ text: part.name, span: part.span }, base)];
    return (part.kind === "tuple" ? part.items : []).flatMap((item, index) => {
      const position: Expression = { kind: "integer", span: item.span, value: BigInt(index) };
      return unpack(item, { kind: "subscript", span: item.span, base, args: [{ value: position }], results: [] });
    });
  };
  return [
    alias(whole, value),
    ...unpack(target, { kind: "name", span: value.span, name: whole.text, backticked: true }),
  ];
}

function parseKeyword(parser: Parser): Token {
  if (parser.at("alias")) reportRespelling(parser, "alias", parser.here(), "comptime");
  return parser.advance();
}
