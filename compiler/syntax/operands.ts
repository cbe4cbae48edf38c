/** Atoms, and the calls, subscripts, attributes and transfers that follow them. */

import { blockInLine, foreignComment, pastedPrompt } from "../messages/syntax/blocks.ts";
import { missingOperand, unmatchedBracket } from "../messages/syntax/expectations.ts";
import { doubledSign } from "../messages/syntax/expressions.ts";
import { coroutine, newerMojo, python } from "../messages/syntax/other-dialects.ts";
import type { Problem } from "../source/problem.ts";
import type { Argument, Expression, ExpressionOf, Identifier } from "./ast.ts";
import { parseBraces, parseBracketed } from "./collections.ts";
import { parseLambda } from "./declarations.ts";
import { parseExpression, parseUnpackable, startsOperand } from "./expressions.ts";
import { parseNumber, parseString } from "./literals.ts";
import type { Parser } from "./parser.ts";
import { parseSignature } from "./signatures.ts";
import { atBindingMode, parseBinding, parseDeclaredTarget } from "./targets.ts";
import { isCloser, isKeyword, isName, type Token, type TokenKind } from "./tokens.ts";

const BLOCK_KEYWORDS = new Set<TokenKind>(["if", "while", "for", "try", "with", "struct"]);

export function parseOperand(parser: Parser, stop?: "before a call"): Expression {
  const { start } = parser.token;
  const deepestOutside = parser.deepest;
  parser.deepest = parser.expressionDepth;
  let operand = parseAtom(parser);
  while (!(stop && parser.at("("))) {
    // Each suffix pushes all that came before it one level down the tree.
    const depth = parser.deepest + 1;
    const next = parseSuffix(parser, operand, start);
    if (!next) break;
    operand = next;
    parser.reachDepth(depth);
  }
  parser.deepest = Math.max(parser.deepest, deepestOutside);
  return operand;
}

/** Parses items separated by commas, up to a closing bracket or a `->`. A trailing comma is allowed. */
export function parseItems<Item>(parser: Parser, parseItem: (parser: Parser) => Item): Item[] {
  const items: Item[] = [];
  while (!isCloser(parser.token.kind) && !parser.at("->") && !parser.at("newline")) {
    items.push(parseItem(parser));
    if (!parser.accept(",")) break;
  }
  return items;
}

/** A parenthesized argument list. */
export function parseArguments(parser: Parser): Argument[] {
  const opener = parser.advance();
  const args = parseItems(parser, () => parseArgument(parser, parseUnpackable));
  if (parser.at("for")) parser.fail(python(parser, "generator", parser.here()));
  return closeArguments(parser, opener, args);
}

function parseAtom(parser: Parser): Expression {
  const { token } = parser;
  const later = parser.isLater ? parseLaterAtom(parser) : undefined;
  if (later) return later;
  switch (token.kind) {
    case "name":
    case "backtickedName": {
      const foreign = token.kind === "name" ? foreignOperator(parser) : undefined;
      if (foreign) return parser.fail(foreign);
      const span = parser.spanOf(parser.advance());
      return { kind: "name", span, name: token.text, backticked: token.kind === "backtickedName" };
    }
    case "number":
      return parseNumber(parser);
    case "string":
      return parseString(parser);
    case "True":
    case "False":
      return { kind: "boolean", span: parser.spanOf(parser.advance()), value: token.kind === "True" };
    case "None":
      return { kind: "none", span: parser.spanOf(parser.advance()) };
    case "...":
      return { kind: "ellipsis", span: parser.spanOf(parser.advance()) };
    case "(":
    case "[":
      return parseBracketed(parser);
    case "fn":
    case "def": {
      const signature = parseSignature(parser, parser.advance(), "type");
      return { kind: "functionType", span: parser.spanFrom(token.start), signature };
    }
    default:
      return parser.fail(notAnExpression(parser));
  }
}

/** A call that is awaited at once needs no coroutine. Anything else must be a task. */
function parseAwait(parser: Parser): Expression {
  const keyword = parser.spanOf(parser.advance());
  const isNested = parser.token.text === "await" || parser.token.text === "__await";
  const operand = isNested ? undefined : parseOperand(parser);
  if (!operand) return parser.fail(coroutine(keyword));
  const span = parser.spanFrom(keyword.start);
  if (operand.kind === "call") return { ...operand, span, isAwaited: true };
  const callee: Expression = { kind: "attribute", span, base: operand, name: { text: "__await__", span: keyword } };
  return { kind: "call", span, callee, args: [] };
}

function parseLaterAtom(parser: Parser): Expression | undefined {
  const { kind, text, start } = parser.token;
  if (kind === "{") return parseBraces(parser);
  if (kind === "." && !parser.atLineStart()) {
    const name = parseMemberName(parser);
    return { kind: "leadingDot", span: parser.spanFrom(start), name };
  }
  if (atBindingMode(parser)) {
    const binding = parseBinding(parser, parseDeclaredTarget);
    parser.unclaimedTargets.add(binding);
    return binding;
  }
  if (kind !== "name") return undefined;
  const next = parser.peek();
  if (text === "lambda" && (["(", "[", "{", ":", "->"].includes(next.kind) || next.text === "raises")) {
    return parseLambda(parser);
  }
  if ((text === "await" || text === "__await") && isName(next)) return parseAwait(parser);
  if (text !== "comptime" || (next.kind !== "(" && !startsOperand(next))) return undefined;
  parser.advance();
  if (!parser.at("(")) return parser.failExpecting("comptimeOperand");
  const operand = parseBracketed(parser);
  return { kind: "comptime", span: parser.spanFrom(start), operand };
}

/** Python's operators that are ordinary names here, where they cannot be names. */
function foreignOperator(parser: Parser): Problem | undefined {
  const next = parser.peek();
  switch (parser.token.text) {
    case "lambda":
      return isName(next) || (next.kind === ":" && ["=", "(", ",", "return"].includes(parser.previous.kind))
        ? python(parser, "lambda", parser.here())
        : undefined;
    case "yield":
      return startsOperand(next) || next.kind === "from" ? python(parser, "yield", parser.here()) : undefined;
    case "async":
    case "__async":
      return parser.isLater && (next.kind === "def" || next.kind === "fn") ? coroutine(parser.here()) : undefined;
    case "await":
    case "__await":
      return startsOperand(next) ? coroutine(parser.here()) : undefined;
    default:
      return undefined;
  }
}

function notAnExpression(parser: Parser): Problem {
  const { token, previous } = parser;
  const span = parser.here();
  if (token.kind === "{") {
    parser.advance();
    if (parser.at("}")) return python(parser, "dict", span);
    parseExpression(parser);
    return python(parser, parser.at(":") ? "dict" : "set", span);
  }
  const isDoubled = previous.end === previous.start + 1 && parser.file.text[previous.start - 1] === previous.text;
  if (isDoubled && (previous.kind === "+" || previous.kind === "-")) {
    return doubledSign(parser.spanFrom(previous.start - 1), previous.text);
  }
  if (parser.atLineStart()) return notAStatement(parser);
  if (BLOCK_KEYWORDS.has(token.kind) && (previous.kind === ":" || previous.kind === ";")) {
    return blockInLine(span, token.text);
  }
  if (token.kind === "." && isName(parser.peek())) return newerMojo("leadingDot", span);
  if (token.kind === "*" && [",", "[", "("].includes(previous.kind)) return python(parser, "starred", span);
  return missingOperand(parser.found(), previous.text);
}

function notAStatement(parser: Parser): Problem {
  const { kind, text } = parser.token;
  const span = parser.here();
  if (isCloser(kind)) return unmatchedBracket(span, text);
  if (kind === "//" || (kind === "/" && parser.peek().kind === "*")) {
    return foreignComment(span);
  }
  if (kind === ">>" && parser.peek().kind === ">") {
    return pastedPrompt(span);
  }
  return kind === "*" ? python(parser, "starred", span) : parser.expected("statement");
}

function parseSuffix(parser: Parser, base: Expression, start: number): Expression | undefined {
  switch (parser.token.kind) {
    case ".": {
      const name = parseMemberName(parser);
      return { kind: "attribute", span: parser.spanFrom(start), base, name };
    }
    case "(": {
      const args = parseArguments(parser);
      return { kind: "call", span: parser.spanFrom(start), callee: base, args };
    }
    case "[":
      return parseSubscript(parser, base, start);
    case "{":
      return atStructLiteral(parser, base) ? parseStructLiteral(parser, base, start) : undefined;
    case "^":
      if (!atTransfer(parser)) return undefined;
      parser.advance();
      return { kind: "transfer", span: parser.spanFrom(start), operand: base };
    default:
      return undefined;
  }
}

export function parseMemberName(parser: Parser): Identifier {
  const dot = parser.advance();
  const { token } = parser;
  // Python objects have members such as `var`. After a space, though, a keyword continues a half-typed line.
  if (isName(token) || (isKeyword(token) && token.start === dot.end)) return parser.takeIdentifier();
  const problem = parser.expected("memberName");
  if (isCloser(token.kind) || isKeyword(token) || parser.at(",") || parser.at(":")) parser.report(problem);
  else parser.fail(problem);
  return parser.missingName(dot.end);
}

/** Tells `value^` from `a ^ b`. Only where both readings parse does spacing decide. */
function atTransfer(parser: Parser): boolean {
  const next = parser.peek();
  if (startsOperand(next) || next.kind === "(") return false;
  const isAttached = parser.previous.end === parser.token.start;
  if (parser.isLater && next.kind === "{") return false;
  if (parser.isLater && next.kind === ".") return isAttached || next.start === parser.token.end;
  if (next.kind === "+" || next.kind === "-") return isAttached && parser.peek(2).start > next.end;
  return next.kind !== "[" || isAttached;
}

export function parseArgument(
  parser: Parser,
  parseValue: (parser: Parser) => Expression,
  allowsColon = false,
): Argument {
  const separator = parser.peek().kind;
  const hasKeyword = separator === "=" || (allowsColon && separator === ":");
  if (!hasKeyword || !(isName(parser.token) || isKeyword(parser.token))) return { value: parseValue(parser) };
  const keyword = parser.takeIdentifier();
  parser.advance();
  return { keyword, value: parseValue(parser) };
}

function closeArguments(parser: Parser, opener: Token, args: Argument[]): Argument[] {
  parser.close(opener);
  // A stand-in for whatever is missing keeps the checker from counting the arguments.
  if (parser.hasFailed) args.push({ value: { kind: "invalid", span: parser.here() } });
  return args;
}

function parseSubscript(parser: Parser, base: Expression, start: number): Expression {
  const opener = parser.advance();
  const isMlirOperation = base.kind === "attribute" && base.base.kind === "name" && base.base.name === "__mlir_op";
  skipEmptyInputs(parser);
  const inputs = parseItems(parser, () => parseArgument(parser, parseSliceOrValue, isMlirOperation));
  const results =
    !parser.isLater && parser.accept("->") ? parseItems(parser, () => parser.expectName("resultName")) : [];
  const args = closeArguments(parser, opener, inputs);
  return { kind: "subscript", span: parser.spanFrom(start), base, args, results };
}

/** Skips the `()` of `[() -> result]`. */
export function skipEmptyInputs(parser: Parser): void {
  if (!parser.isLater && parser.at("(") && parser.peek().kind === ")" && parser.peek(2).kind === "->")
    parser.skipBrackets();
}

function parseSliceOrValue(parser: Parser): Expression {
  const offset = parser.token.start;
  const start = parser.at(":") ? undefined : parseUnpackable(parser);
  if (start && !parser.at(":")) return start;
  const stop = parseSliceBound(parser);
  const step = parseSliceBound(parser);
  return { kind: "slice", span: parser.spanFrom(offset), start, stop, step };
}

function parseSliceBound(parser: Parser): Expression | undefined {
  if (!parser.accept(":") || parser.at(":") || parser.at(",") || parser.at("]") || parser.at("newline"))
    return undefined;
  return parseExpression(parser);
}

function atStructLiteral(parser: Parser, type: Expression): boolean {
  const first = parser.peek();
  // After the type of an error, empty braces are a capture list.
  const mayBeEmpty = !parser.isLater || (type.kind === "name" && type.name === "Self");
  return (first.kind === "}" && mayBeEmpty) || (isName(first) && parser.peek(2).kind === ":");
}

function parseStructLiteral(parser: Parser, type: Expression, start: number): Expression {
  const opener = parser.advance();
  const fields = parseItems(parser, parseField);
  parser.close(opener);
  const span = parser.spanFrom(start);
  return parser.hasFailed ? { kind: "invalid", span } : { kind: "structLiteral", span, type, fields };
}

function parseField(parser: Parser): ExpressionOf<"structLiteral">["fields"][number] {
  const name = parser.expectName("fieldName");
  parser.expect(":", "fieldColon");
  return { name, value: parseExpression(parser) };
}
