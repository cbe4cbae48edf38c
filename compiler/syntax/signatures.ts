/** The parameters, arguments, effects and result of a function or a function type. */
import { error, replaceWith } from "../source/problem.ts";
import type { Convention, Expression, Formal, Signature } from "./ast.ts";
import { parseExpression, parseUnpackable } from "./expressions.ts";
import { parseItems, skipEmptyInputs } from "./operands.ts";
import { newerMojo, newerSpelling } from "./other-dialects.ts";
import type { Parser } from "./parser.ts";
import { isName } from "./tokens.ts";

/** In a function type, an argument may be a type without a name. */
type Context = "declaration" | "type";

type Effects = Pick<Signature, "raises" | "capturing" | "escaping">;

/** Every spelling of a convention, those of newer releases included. */
const CONVENTIONS = new Map<string, Convention>([
  ["borrowed", "borrowed"],
  ["inout", "inout"],
  ["owned", "owned"],
  ["read", "borrowed"],
  ["imm", "borrowed"],
  ["ref", "borrowed"],
  ["mut", "inout"],
  ["out", "inout"],
  ["var", "owned"],
  ["deinit", "owned"],
]);

const NEWER_EFFECTS = new Set(["thin", "unified", "abi", "register_passable"]);

export function parseSignature(parser: Parser, isDynamic: boolean, context: Context): Signature {
  parser.descend();
  const { parameters, resultParameters } = parseParameters(parser, context);
  const opener = parser.token;
  if (parser.at("<")) parser.failExpecting("'('", { notes: ["parameters go in square brackets: fn f[T: AnyType]()"] });
  parser.expect("(", "to start the list of arguments");
  const args = parseFormals(parser, context);
  parser.close(opener);
  const argsEnd = parser.spanOf(parser.previous);
  const effects = parseEffects(parser, context);
  const result = parser.accept("->") ? parseResult(parser) : undefined;
  if (context === "declaration") rejectTrailingClauses(parser);
  parser.expressionDepth--;
  return { isDynamic, parameters, resultParameters, args, ...effects, result, argsEnd };
}

/** The list in square brackets, if there is one. */
export function parseParameters(parser: Parser, context: Context): Pick<Signature, "parameters" | "resultParameters"> {
  if (!parser.at("[")) return { parameters: [], resultParameters: [] };
  const opener = parser.advance();
  skipEmptyInputs(parser);
  const parameters = parseFormals(parser, context);
  const resultParameters = parser.accept("->") ? parseFormals(parser, context) : [];
  parser.close(opener);
  return { parameters, resultParameters };
}

function parseFormals(parser: Parser, context: Context): Formal[] {
  let formals: Formal[] = [];
  let passing: Formal["passing"];
  let hasSlash = false;
  parseItems(parser, () => {
    const span = parser.here();
    if (parser.accept("//")) {
      parser.report(newerMojo("inferOnly", span));
    } else if (parser.accept("/")) {
      if (passing || hasSlash) parser.report(error("misplaced-marker", span, "'/' can appear once, before any '*'"));
      else formals = formals.map((formal) => ({ ...formal, passing: "positionalOnly" }));
      hasSlash = true;
    } else if (parser.at("*") && [",", ")", "]"].includes(parser.peek().kind)) {
      parser.advance();
      if (passing) parser.report(error("misplaced-marker", span, "only one '*' can appear in a list"));
      passing = "keywordOnly";
    } else {
      const formal = parseFormal(parser, context, passing);
      if (formal.variadic) passing = "keywordOnly";
      formals.push(formal);
    }
  });
  return formals;
}

function parseFormal(parser: Parser, context: Context, passing: Formal["passing"]): Formal {
  const { start } = parser.token;
  const leading = parseConvention(parser);
  const variadic = parser.accept("*") ? "positional" : parser.accept("**") ? "keyword" : undefined;
  const isNamed = context === "declaration" || (isName(parser.token) && parser.peek().kind === ":");
  const name = isNamed ? parser.expectName("a name") : parser.missingName(parser.here().start);
  const convention = leading ?? parseAmpersand(parser, start, name.text);
  if (isNamed && isName(parser.token)) parser.failExpecting("':' and a type", { notes: ["write 'name: Type'"] });
  const type = !isNamed || parser.accept(":") ? parseUnpackable(parser) : undefined;
  const defaultValue = parser.accept("=") ? parseExpression(parser) : undefined;
  return { span: parser.spanFrom(start), name, convention, type, defaultValue, variadic, passing };
}

function parseConvention(parser: Parser): Convention | undefined {
  const { token } = parser;
  const convention = token.kind === "name" || token.kind === "var" ? CONVENTIONS.get(token.text) : undefined;
  if (!convention) return undefined;
  const next = parser.peek();
  const hasOrigin = token.text === "ref" && next.kind === "[";
  if (!hasOrigin && !isName(next) && !["*", "**", "fn", "def", "("].includes(next.kind)) return undefined;
  const span = parser.spanOf(parser.advance());
  if (hasOrigin) parser.skipBrackets();
  if (token.text === "ref") parser.report(newerMojo("refArgument", span));
  else if (token.text === "out" && next.text !== "self") parser.fail(newerMojo("namedResult", span));
  else if (token.text !== convention) parser.report(newerSpelling(span, convention));
  return convention;
}

/** The first previews of Mojo wrote `self&` for `inout self`. */
function parseAmpersand(parser: Parser, start: number, name: string): Convention | undefined {
  if (!parser.accept("&")) return undefined;
  const span = parser.spanFrom(start);
  const fix = replaceWith(span, `inout ${name}`, `Write 'inout ${name}'`);
  parser.report(
    error("older-mojo", span, `'${name}&' comes from an early preview of Mojo; write 'inout ${name}'`, { fix }),
  );
  return "inout";
}

function parseEffects(parser: Parser, context: Context): Effects {
  const effects = { raises: false, capturing: false, escaping: false };
  while (parser.at("name") && !parser.atWord("where")) {
    const { text } = parser.token;
    const span = parser.here();
    if (text === "raises" || text === "capturing" || text === "escaping") {
      parser.advance();
      effects[text] = true;
      if (text === "capturing" && parser.at("[")) {
        parser.report(newerMojo("captureList", parser.here()));
        parser.skipBrackets();
      }
    } else if (NEWER_EFFECTS.has(text)) {
      parser.report(newerMojo("functionEffect", span));
      parser.advance();
      if (parser.at("(") || parser.at("{")) parser.skipBrackets();
    } else if (parser.previous.text === "raises") {
      parser.report(newerMojo("typedError", span));
      parseExpression(parser);
    } else {
      parser.failExpecting("'raises', 'capturing', 'escaping' or '->' after the arguments");
    }
  }
  const startsCaptures = parser.at("{") && (CONVENTIONS.has(parser.peek().text) || parser.peek().kind === "}");
  if (context === "declaration" && startsCaptures && parser.peekLast().kind === ":") {
    parser.report(newerMojo("captureList", parser.here()));
    parser.skipBrackets();
  }
  return effects;
}

function parseResult(parser: Parser): Expression {
  if (parser.atWord("ref") && (parser.peek().kind === "[" || isName(parser.peek()))) {
    parser.report(newerMojo("refResult", parser.spanOf(parser.advance())));
    if (parser.at("[")) parser.skipBrackets();
  }
  return parseExpression(parser);
}

function rejectTrailingClauses(parser: Parser): void {
  if (parser.at(":") && isName(parser.peek()) && parser.peekLast().kind === ":") {
    parser.fail(error("foreign-symbol", parser.here(), "a function's result type follows '->', not ':'"));
  } else if (parser.atWord("raises")) {
    parser.fail(error("misplaced-effect", parser.here(), "'raises' goes before '->', right after the arguments"));
  } else if (parser.atWord("where")) {
    parser.report(newerMojo("whereClause", parser.spanOf(parser.advance())));
    parseExpression(parser);
  }
}
