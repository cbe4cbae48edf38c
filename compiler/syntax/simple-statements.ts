/** Statements that hold no block. */

import { letMut, unknownKeyword } from "../messages/syntax/blocks.ts";
import { type Expectation, unmatchedBracket } from "../messages/syntax/expectations.ts";
import { newerMojo, newerSpelling, python } from "../messages/syntax/other-dialects.ts";
import type { Problem } from "../source/problem.ts";
import { joinSpans, type Span, spanText } from "../source/source-file.ts";
import { atAlias, atAliasTuple, parseAlias, parseAliasTuple } from "./aliases.ts";
import type { Decorator, Expression, Identifier, Statement } from "./ast.ts";
import {
  AUGMENTED_OPERATORS,
  parseExpression,
  parseExpressionList,
  parseUnpackable,
  startsOperand,
} from "./expressions.ts";
import { parseImport, parseImportFrom } from "./imports.ts";
import { parseItems } from "./operands.ts";
import { reportRespelling } from "./outdated.ts";
import type { Parser } from "./parser.ts";
import { atBindingMode, claimTarget, namesIn, parseDeclaredTarget, rejectUnclaimedTargets } from "./targets.ts";
import { isCloser, isName } from "./tokens.ts";

/** Parses the rest of the line as statements separated by `;`. Any decorators belong to the first. */
export function parseSimpleStatements(parser: Parser, into: Statement[], decorators: readonly Decorator[]): void {
  do {
    const { start } = parser.token;
    const statements = atAliasTuple(parser) ? parseAliasTuple(parser) : [parseSimpleStatement(parser, decorators)];
    if (!parser.atStatementEnd()) parser.fail(trailingText(parser, statements[0]));
    rejectUnclaimedTargets(parser);
    if (parser.lineState === "garbled") into.push(invalidStatement(parser, start, statements.flatMap(declaredNames)));
    else for (const statement of statements) into.push(statement);
  } while (parser.accept(";") && !parser.at("newline"));
}

export function invalidStatement(parser: Parser, start: number, names: readonly Identifier[] = []): Statement {
  return { kind: "invalid", span: parser.spanFrom(start), names: names.filter((name) => name.text !== "") };
}

function parseSimpleStatement(parser: Parser, decorators: readonly Decorator[]): Statement {
  if (atAlias(parser)) return parseAlias(parser, decorators);
  const { kind, start } = parser.token;
  switch (kind) {
    case "pass":
    case "break":
    case "continue":
      return { kind, span: parser.spanOf(parser.advance()) };
    case "return":
    case "raise": {
      parser.advance();
      const value = parser.atStatementEnd() ? undefined : parseExpressionList(parser);
      if (kind === "raise" && parser.at("from")) parser.fail(python(parser, "raiseFrom", parser.here()));
      return { kind, span: parser.spanFrom(start), value };
    }
    case "let":
    case "var":
      return parseVariable(parser, decorators);
    case "import":
      return parseImport(parser);
    case "from":
      return parseImportFrom(parser);
    case "name":
      return parseWordStatement(parser) ?? parseAssignment(parser);
    default:
      return parseAssignment(parser);
  }
}

/** A statement that starts with a word which is a keyword only in place. */
function parseWordStatement(parser: Parser): Statement | undefined {
  const { text } = parser.token;
  const next = parser.peek();
  const isPython =
    ((text === "del" || text === "global" || text === "nonlocal") && isName(next)) ||
    (text === "yield" && (next.kind === "newline" || next.kind === "("));
  if (isPython) return rejectStatement(parser, python(parser, text, parser.here()));
  if (text === "print" && startsOperand(next)) {
    return rejectStatement(parser, python(parser, "printStatement", parser.here()));
  }
  return parser.isLater ? parseLaterWordStatement(parser) : parse2023WordStatement(parser);
}

function rejectStatement(parser: Parser, problem: Problem): Statement {
  const { start } = parser.token;
  parser.fail(problem);
  return invalidStatement(parser, start);
}

function parseLaterWordStatement(parser: Parser): Statement | undefined {
  const { text, start } = parser.token;
  if (atBindingMode(parser)) return parseReference(parser);
  if (text === "__disable_del" && isName(parser.peek())) return parseDisableDestructor(parser);
  if (text === "__comptime_assert") reportRespelling(parser, text, parser.here(), "comptime assert");
  else if (text === "comptime" && parser.peek().text === "assert") parser.advance();
  else if (text !== "assert") return undefined;
  parser.advance();
  const condition = parseExpression(parser);
  const message = parser.accept(",") ? parseExpression(parser) : undefined;
  return { kind: "assert", span: parser.spanFrom(start), isComptime: text !== "assert", condition, message };
}

/** The checker knows it as a function. */
function parseDisableDestructor(parser: Parser): Statement {
  const { text: name, start } = parser.token;
  const callee: Expression = { kind: "name", span: parser.spanOf(parser.advance()), name, backticked: false };
  const value = parseExpression(parser);
  const span = parser.spanFrom(start);
  return { kind: "expression", span, value: { kind: "call", span, callee, args: [{ value }] } };
}

function parseReference(parser: Parser): Statement {
  const keywordSpan = parser.spanOf(parser.advance());
  const target = parseExpressionList(parser, parseDeclaredTarget);
  const type = parser.accept(":") ? parseExpression(parser) : undefined;
  parser.expect("=", "referredPlace");
  const value = parseExpressionList(parser);
  if (target.kind === "invalid") return invalidStatement(parser, keywordSpan.start);
  if (parser.at("=")) return parseChain(parser, keywordSpan.start, bindingOf("ref", keywordSpan, target), type, value);
  return { kind: "reference", span: parser.spanFrom(keywordSpan.start), keywordSpan, target, type, value };
}

function parse2023WordStatement(parser: Parser): Statement | undefined {
  const { text } = parser.token;
  const next = parser.peek();
  const reject = (problem: Problem): Statement => rejectStatement(parser, problem);
  switch (text) {
    case "param_return":
      return next.kind === "[" ? parseParameterReturn(parser) : undefined;
    case "comptime":
      if (next.text === "assert") return reject(newerMojo("compileTimeAssert", parser.here()));
      if (!isName(next)) return undefined;
      parser.report(newerSpelling(parser.here(), "alias"));
      return parseAlias(parser, []);
    case "ref":
      if (!isName(next)) return undefined;
      parser.report(newerMojo("refBinding", parser.here()));
      return parseVariable(parser, []);
    case "assert":
      return startsOperand(next) || next.kind === "not" || next.kind === "("
        ? reject(python(parser, text, parser.here()))
        : undefined;
    case "match":
      return parser.atLineStart() && parser.peekLast().kind === ":"
        ? reject(python(parser, text, parser.here()))
        : undefined;
    default:
      return undefined;
  }
}

function parseParameterReturn(parser: Parser): Statement {
  const { start } = parser.advance();
  const opener = parser.advance();
  const values = parseItems(parser, parseExpression);
  parser.close(opener);
  return { kind: "parameterReturn", span: parser.spanFrom(start), values };
}

function parseVariable(parser: Parser, decorators: readonly Decorator[]): Statement {
  const keyword = parser.advance();
  if (parser.atWord("mut") && isName(parser.peek())) {
    parser.advance();
    const span = parser.spanFrom(keyword.start);
    parser.report(letMut(span));
  }
  if (keyword.kind === "let" && parser.previous === keyword)
    reportRespelling(parser, "let", parser.spanOf(keyword), "var");
  const mutable = parser.isLater || keyword.kind !== "let" || parser.previous !== keyword;
  const target = parseExpressionList(parser, parseDeclaredTarget);
  const type = parser.accept(":") ? parseUnpackable(parser) : undefined;
  const value = parser.accept("=") ? parseExpressionList(parser) : undefined;
  const span = parser.spanFrom(keyword.start);
  if (target.kind === "invalid") return invalidStatement(parser, keyword.start);
  const keywordSpan = parser.spanOf(keyword);
  if (parser.isLater && parser.at("="))
    return parseChain(parser, keyword.start, bindingOf("var", keywordSpan, target), type, value);
  const variable = { kind: "variable", span, mutable, keywordSpan, target, type, value } as const;
  return parser.isLater && decorators.length > 0 ? { ...variable, decorators } : variable;
}

/** An assignment of any kind, or a lone expression. */
function parseAssignment(parser: Parser): Statement {
  const { start } = parser.token;
  const first = parseExpressionList(parser);
  const operator = AUGMENTED_OPERATORS.get(parser.token.kind);
  if (operator) {
    const operatorSpan = parser.spanOf(parser.advance());
    const value = parseExpressionList(parser);
    return { kind: "augmentedAssign", span: parser.spanFrom(start), operator, operatorSpan, target: first, value };
  }
  const isAnnotated = parser.at(":") && parser.peek().kind !== "newline";
  if (!isAnnotated && !parser.at("=")) return { kind: "expression", span: parser.spanFrom(start), value: first };
  const type = parser.accept(":") ? parseUnpackable(parser) : undefined;
  return parseChain(parser, start, first, type, undefined);
}

function bindingOf(mode: "var" | "ref", keywordSpan: Span, target: Expression): Expression {
  return { kind: "binding", span: joinSpans(keywordSpan, target.span), mode, keywordSpan, target };
}

/** Any number of `= expression` after the `first` target. `second` is one that has been parsed already. */
function parseChain(
  parser: Parser,
  start: number,
  first: Expression,
  type: Expression | undefined,
  second: Expression | undefined,
): Statement {
  const targets = [first];
  let value = second;
  while (parser.accept("=")) {
    if (value) targets.push(value);
    value = parseExpressionList(parser);
  }
  for (const target of targets) claimTarget(parser, target);
  return { kind: "assign", span: parser.spanFrom(start), targets, type, value };
}

function trailingText(parser: Parser, statement: Statement): Problem {
  const span = parser.here();
  if (isCloser(parser.token.kind)) return unmatchedBracket(span, parser.token.text);
  if (statement.kind === "expression" && statement.value.kind === "name" && isName(parser.token)) {
    return unknownKeyword(statement.span, statement.value.name, parser.isLater);
  }
  return parser.expected(expectedAtTrailingText(parser, statement));
}

function expectedAtTrailingText(parser: Parser, statement: Statement): Expectation {
  if (statement.kind === "expression" && parser.at(":"))
    return parser.isLater ? "statementEndAtBlock" : "statementEndAtBlockIn2023";
  if (statement.kind === "variable" && (parser.at(",") || parser.at(":"))) return "statementEndAtVariable";
  return spanText(statement.span).includes("// ") ? "statementEndAtSlashes" : "statementEnd";
}

function declaredNames(statement: Statement): readonly Identifier[] {
  switch (statement.kind) {
    case "invalid":
      return statement.names;
    case "variable":
    case "reference":
      return namesIn(statement.target);
    case "assign":
      return statement.targets.flatMap(namesIn);
    case "alias":
      return [statement.name];
    case "import":
      return statement.modules.flatMap(({ path, alias }) => alias ?? path.parts.slice(0, 1));
    case "importFrom":
      return statement.names === "all" ? [] : statement.names.map(({ name, alias }) => alias ?? name);
    default:
      return [];
  }
}
