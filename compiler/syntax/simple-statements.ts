/** Statements that hold no block. */
import { error, type Problem } from "../source/problem.ts";
import { spanText } from "../source/source-file.ts";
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
import { newerMojo, newerSpelling, python } from "./other-dialects.ts";
import type { Parser } from "./parser.ts";
import { COMMENT_NOTE } from "./pasted-text.ts";
import { isCloser, isName } from "./tokens.ts";

/** Parses the rest of the line as statements separated by `;`. Any decorators belong to the first. */
export function parseSimpleStatements(parser: Parser, into: Statement[], decorators: readonly Decorator[]): void {
  do {
    const { start } = parser.token;
    const statement = parseSimpleStatement(parser, decorators);
    if (!parser.atStatementEnd()) parser.fail(trailingText(parser, statement));
    into.push(parser.lineState === "garbled" ? invalidStatement(parser, start, declaredNames(statement)) : statement);
  } while (parser.accept(";") && !parser.at("newline"));
}

export function invalidStatement(parser: Parser, start: number, names: readonly Identifier[] = []): Statement {
  return { kind: "invalid", span: parser.spanFrom(start), names: names.filter((name) => name.text !== "") };
}

function parseSimpleStatement(parser: Parser, decorators: readonly Decorator[]): Statement {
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
      if (kind === "raise" && parser.at("from")) parser.fail(python("raiseFrom", parser.here()));
      return { kind, span: parser.spanFrom(start), value };
    }
    case "let":
    case "var":
      return parseVariable(parser);
    case "alias":
      return parseAlias(parser, decorators);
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
  const { text, start } = parser.token;
  const next = parser.peek();
  const reject = (problem: Problem): Statement => {
    parser.fail(problem);
    return invalidStatement(parser, start);
  };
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
      return parseVariable(parser);
    case "assert":
      return startsOperand(next) || next.kind === "not" || next.kind === "("
        ? reject(python(text, parser.here()))
        : undefined;
    case "del":
    case "global":
    case "nonlocal":
      return isName(next) ? reject(python(text, parser.here())) : undefined;
    case "yield":
      return next.kind === "newline" || next.kind === "(" ? reject(python(text, parser.here())) : undefined;
    case "match":
      return parser.atLineStart() && parser.peekLast().kind === ":" ? reject(python(text, parser.here())) : undefined;
    case "print":
      return startsOperand(next) ? reject(python("printStatement", parser.here())) : undefined;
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

function parseVariable(parser: Parser): Statement {
  const keyword = parser.advance();
  if (parser.atWord("mut") && isName(parser.peek())) {
    parser.advance();
    const span = parser.spanFrom(keyword.start);
    parser.report(error("foreign-keyword", span, "a variable that can change is declared with 'var' alone"));
  }
  const mutable = keyword.kind !== "let" || parser.previous !== keyword;
  const target = parseExpressionList(parser, parsePattern);
  const type = parser.accept(":") ? parseUnpackable(parser) : undefined;
  const value = parser.accept("=") ? parseExpressionList(parser) : undefined;
  const span = parser.spanFrom(keyword.start);
  if (target.kind === "invalid") return invalidStatement(parser, keyword.start);
  return { kind: "variable", span, mutable, keywordSpan: parser.spanOf(keyword), target, type, value };
}

/** A name to declare, or a tuple of patterns in parentheses. */
function parsePattern(parser: Parser): Expression {
  if (!parser.at("(")) {
    const backticked = parser.at("backtickedName");
    const { text, span } = parser.expectName("a name for the variable");
    return text ? { kind: "name", span, name: text, backticked } : { kind: "invalid", span };
  }
  const opener = parser.advance();
  parser.descend();
  const items = parseItems(parser, parsePattern);
  parser.expressionDepth--;
  const isGroup = items.length === 1 && parser.previous.kind !== ",";
  parser.close(opener);
  return isGroup ? items[0] : { kind: "tuple", span: parser.spanFrom(opener.start), items };
}

function parseAlias(parser: Parser, decorators: readonly Decorator[]): Statement {
  const { start } = parser.advance();
  const name = parser.expectName("a name for the alias");
  if (!name.text) return invalidStatement(parser, start);
  if (parser.at("[")) parser.fail(newerMojo("parametricAlias", parser.here()));
  const type = parser.accept(":") ? parseUnpackable(parser) : undefined;
  const value = parser.accept("=") ? parseExpressionList(parser) : undefined;
  return { kind: "alias", span: parser.spanFrom(start), name, decorators, type, value };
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
  const targets = [first];
  let value: Expression | undefined;
  while (parser.accept("=")) {
    if (value) targets.push(value);
    value = parseExpressionList(parser);
  }
  return { kind: "assign", span: parser.spanFrom(start), targets, type, value };
}

function trailingText(parser: Parser, statement: Statement): Problem {
  const span = parser.here();
  if (isCloser(parser.token.kind))
    return error("unmatched-bracket", span, `this '${parser.token.text}' closes nothing`);
  if (statement.kind === "expression" && statement.value.kind === "name" && isName(parser.token)) {
    const notes = ["a declaration starts with 'fn', 'def', 'struct', 'trait', 'var', 'let' or 'alias'"];
    return error("unknown-keyword", statement.span, `'${statement.value.name}' is not a keyword of Mojo`, { notes });
  }
  return parser.expected("the end of the statement", { notes: adviceOnTrailingText(parser, statement) });
}

function adviceOnTrailingText(parser: Parser, statement: Statement): string[] {
  if (statement.kind === "expression" && parser.at(":")) return ["a function is declared with 'fn' or 'def'"];
  if (statement.kind === "variable" && (parser.at(",") || parser.at(":"))) {
    return ["a variable with a type needs a statement of its own"];
  }
  return spanText(statement.span).includes("// ") ? [COMMENT_NOTE] : [];
}

function declaredNames(statement: Statement): readonly Identifier[] {
  switch (statement.kind) {
    case "invalid":
      return statement.names;
    case "variable":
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

function namesIn(target: Expression): Identifier[] {
  if (target.kind === "name") return [{ text: target.name, span: target.span }];
  return target.kind === "tuple" ? target.items.flatMap(namesIn) : [];
}
