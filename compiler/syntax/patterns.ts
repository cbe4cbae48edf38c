/** The patterns of `match`, `if case` and `while case`. */
import { notAPattern } from "../messages/syntax/expressions.ts";
import type { Pattern, PatternOf } from "./ast.ts";
import { parseAlternative } from "./expressions.ts";
import { parseItems, parseMemberName, parseOperand } from "./operands.ts";
import type { Parser } from "./parser.ts";
import { atBindingMode, rejectSecondRest } from "./targets.ts";
import { isName } from "./tokens.ts";

/** Given by a `var` or `ref` further out, to each name that has none of its own. */
type Mode = PatternOf<"capture">["mode"];

/** One pattern, or several with commas, which make a tuple. */
export function parsePatternList(parser: Parser): Pattern {
  const { start } = parser.token;
  const first = parsePattern(parser, undefined);
  if (!parser.at(",")) return first;
  const items = [first];
  while (parser.accept(",") && !parser.at(":") && !parser.at("if") && !parser.at("=")) {
    items.push(parsePattern(parser, undefined));
  }
  return { kind: "tuple", span: parser.spanFrom(start), items };
}

function parsePattern(parser: Parser, outerMode: Mode): Pattern {
  const { start } = parser.token;
  parser.descend();
  const alternatives: Pattern[] = [];
  do alternatives.push(parsePrimary(parser, parseMode(parser, outerMode)));
  while (parser.accept("|"));
  parser.expressionDepth--;
  const pattern: Pattern =
    alternatives.length === 1 ? alternatives[0] : { kind: "either", span: parser.spanFrom(start), alternatives };
  if (!parser.accept("as")) return pattern;
  const mode = parseMode(parser, outerMode);
  const name = parser.expectName("nameAfterAs");
  return { kind: "as", span: parser.spanFrom(start), pattern, name, mode };
}

function parseMode(parser: Parser, outerMode: Mode): Mode {
  if (!atBindingMode(parser)) return outerMode;
  return parser.advance().kind === "var" ? "var" : "ref";
}

function parsePrimary(parser: Parser, mode: Mode): Pattern {
  const { kind, start } = parser.token;
  switch (kind) {
    case "name":
    case "backtickedName":
      return [".", "(", "["].includes(parser.peek().kind) ? parseNamed(parser, mode) : parseCapture(parser, mode);
    case "==":
    case "-":
    case "number":
    case "string":
    case "True":
    case "False":
    case "None": {
      const isLiteral = !parser.accept("==");
      if (kind === "-" && parser.peek().kind !== "number") break;
      const value = parseAlternative(parser);
      const literal = value.kind === "unary" ? value.operand : value;
      const span = parser.spanFrom(start);
      if (!isLiteral || ["integer", "float", "string", "boolean", "none", "invalid"].includes(literal.kind)) {
        return { kind: "value", span, value };
      }
      parser.fail(notAPattern(span));
      return { kind: "wildcard", span };
    }
    case ".": {
      const name = parseMemberName(parser);
      const payload = parser.at("(") ? parseEnclosed(parser, () => parsePattern(parser, mode)) : undefined;
      return { kind: "case", span: parser.spanFrom(start), name, payload };
    }
    case "(": {
      const items = parseEnclosed(parser, () => parsePattern(parser, mode));
      const isGroup = items.length === 1 && parser.peek(-2).kind !== ",";
      return isGroup ? items[0] : { kind: "tuple", span: parser.spanFrom(start), items };
    }
    case "[":
      return parseSequence(parser, mode);
    case "{": {
      const fields = parseEnclosed(parser, () => parseField(parser, mode));
      return { kind: "fields", span: parser.spanFrom(start), fields };
    }
  }
  return { kind: "wildcard", span: parser.failExpecting("pattern").span };
}

function parseCapture(parser: Parser, mode: Mode): Pattern {
  const isWildcard = parser.atWord("_");
  const name = parser.expectName("name");
  return isWildcard || !name.text
    ? { kind: "wildcard", span: name.span }
    : { kind: "capture", span: name.span, name, mode };
}

/** `Type(fields)`, or a value with a dotted name. */
function parseNamed(parser: Parser, mode: Mode): Pattern {
  const { start } = parser.token;
  const named = parseOperand(parser, "before a call");
  if (!parser.at("(")) return { kind: "value", span: named.span, value: named };
  const fields = parseEnclosed(parser, () => parseField(parser, mode));
  return { kind: "fields", span: parser.spanFrom(start), type: named, fields };
}

function parseField(parser: Parser, mode: Mode): PatternOf<"fields">["fields"][number] {
  const name = isName(parser.token) && parser.peek().kind === "=" ? parser.takeIdentifier() : undefined;
  if (name) parser.advance();
  return { name, pattern: parsePattern(parser, mode) };
}

function parseSequence(parser: Parser, outerMode: Mode): Pattern {
  const { start } = parser.token;
  const starred: Pattern[] = [];
  const items = parseEnclosed(parser, () => {
    const mode = parser.peek().kind === "*" ? parseMode(parser, outerMode) : outerMode;
    if (!parser.accept("*")) return parsePattern(parser, mode);
    const rest = parseCapture(parser, parseMode(parser, mode));
    starred.push(rest);
    return rest;
  });
  rejectSecondRest(parser, starred);
  const rest = starred.length > 0 ? items.indexOf(starred[0]) : undefined;
  return { kind: "sequence", span: parser.spanFrom(start), items, rest };
}

function parseEnclosed<Item>(parser: Parser, parseItem: () => Item): Item[] {
  const opener = parser.advance();
  const items = parseItems(parser, parseItem);
  parser.close(opener);
  return items;
}
