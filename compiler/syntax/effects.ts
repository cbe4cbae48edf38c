/** What stands between a function's arguments and its result: effects and the capture list. */
import { newerMojo } from "../messages/syntax/other-dialects.ts";
import { movedReferenceCapture, secondDefaultCapture, unknownAbi } from "../messages/syntax/signatures.ts";
import type { Capture, Signature } from "./ast.ts";
import { CONVENTIONS, parseOrigins } from "./conventions.ts";
import { parseExpression } from "./expressions.ts";
import { textOf } from "./literals.ts";
import { parseItems, parseOperand } from "./operands.ts";
import { reportNeedlessEffect, reportRespelling } from "./outdated.ts";
import type { Parser } from "./parser.ts";
import type { SignatureContext } from "./signatures.ts";
import { EFFECT_WORDS } from "./soft-keywords.ts";
import { isName } from "./tokens.ts";

type Fields = "raises" | "errorType" | "capturing" | "escaping" | "thin" | "captures";
type Effects = { -readonly [Field in keyof Pick<Signature, Fields>]: Signature[Field] } & { isUnified?: boolean };

// biome-ignore format: a table
const CAPTURE_MODES: ReadonlyMap<string, Capture["mode"]> = new Map<string, Capture["mode"]>([
  ["imm", "imm"], ["read", "imm"], ["mut", "mut"], ["ref", "ref"], ["var", "var"],
]);

export function parseEffects(parser: Parser, context: SignatureContext): Effects {
  if (!parser.isLater) return parse2023Effects(parser, context);
  const effects: Effects = { raises: false, capturing: false, escaping: false, thin: false };
  while (true) {
    if (context !== "type" && !effects.captures && atCaptures(parser, context))
      effects.captures = parseCaptures(parser);
    else if (parser.at("name") && !parser.atWord("where")) parseEffect(parser, effects);
    else break;
  }
  if (effects.isUnified && context !== "type") effects.captures ??= [];
  return effects;
}

function parseEffect(parser: Parser, effects: Effects): void {
  const { text } = parser.token;
  if (!EFFECT_WORDS.has(text)) {
    parser.failExpecting("effect");
    return;
  }
  const before = parser.previous;
  const span = parser.spanOf(parser.advance());
  if (text === "raises" || text === "capturing" || text === "escaping" || text === "thin") effects[text] = true;
  if (text === "raises" && atErrorType(parser)) effects.errorType = parseOperand(parser);
  else if (text === "capturing") parseOrigins(parser);
  else if (text === "abi") effects.thin = parseAbi(parser) === "C" || effects.thin;
  else if (text === "unified" || text === "register_passable") reportNeedlessEffect(parser, span, before.end);
  if (text === "unified") effects.isUnified = true;
}

function atErrorType(parser: Parser): boolean {
  if (parser.at("name")) return !EFFECT_WORDS.has(parser.token.text) && !parser.atWord("where");
  return parser.at("backtickedName") || parser.at("(");
}

function parseAbi(parser: Parser): string | undefined {
  const opener = parser.token;
  parser.expect("(", "abi");
  const name = parseExpression(parser);
  parser.close(opener);
  const abi = name.kind === "string" ? textOf(name.bytes) : undefined;
  if (abi !== "C" && abi !== "Mojo") parser.report(unknownAbi(name.span));
  return abi;
}

/** Braces that end a declaration's line are a block written as in C. */
function atCaptures(parser: Parser, context: SignatureContext): boolean {
  if (!parser.at("{")) return false;
  const first = parser.peek();
  if (context === "lambda" || first.kind === "}") return true;
  const afterFirst = parser.peek(CAPTURE_MODES.has(first.text) && isName(parser.peek(2)) ? 3 : 2);
  return (isName(first) || first.kind === "var") && [",", "}", "^", ":", "newline"].includes(afterFirst.kind);
}

function parseCaptures(parser: Parser): Capture[] {
  const opener = parser.advance();
  const captures = parseItems(parser, parseCapture);
  parser.close(opener);
  const secondDefault = captures.filter(({ name }) => !name).at(1);
  if (secondDefault) {
    parser.report(secondDefaultCapture(secondDefault.span));
  }
  return captures;
}

function parseCapture(parser: Parser): Capture {
  const { kind, text, start } = parser.token;
  const written = kind === "name" || kind === "var" ? CAPTURE_MODES.get(text) : undefined;
  if (written && text === "read") reportRespelling(parser, "read", parser.here(), "imm");
  if (written) parser.advance();
  const name = !written || isName(parser.token) ? parser.expectName("capturedName") : undefined;
  const isMoved = parser.accept("^");
  const span = parser.spanFrom(start);
  if (isMoved && written && written !== "var") {
    parser.report(movedReferenceCapture(span, text));
  }
  return { mode: isMoved ? "move" : (written ?? "imm"), name, span };
}

function parse2023Effects(parser: Parser, context: SignatureContext): Effects {
  const effects = { raises: false, capturing: false, escaping: false, thin: false };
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
    } else if (EFFECT_WORDS.has(text)) {
      parser.report(newerMojo("functionEffect", span));
      parser.advance();
      if (parser.at("(") || parser.at("{")) parser.skipBrackets();
    } else if (parser.previous.text === "raises") {
      parser.report(newerMojo("typedError", span));
      parseExpression(parser);
    } else {
      parser.failExpecting("effectIn2023");
    }
  }
  const startsCaptures = parser.at("{") && (CONVENTIONS.has(parser.peek().text) || parser.peek().kind === "}");
  if (context === "declaration" && startsCaptures && parser.peekLast().kind === ":") {
    parser.report(newerMojo("captureList", parser.here()));
    parser.skipBrackets();
  }
  return effects;
}
