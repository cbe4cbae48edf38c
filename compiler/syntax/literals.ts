/** The values of number and string tokens. */

import type { Grammar } from "../dialects/grammar.ts";
import { LIMITS } from "../limits.ts";
import { literalTooLarge } from "../messages/syntax/limits.ts";
import { newerMojo, python } from "../messages/syntax/other-dialects.ts";
import { invalidEscape, invalidNumber } from "../messages/syntax/text.ts";
import type { Span } from "../source/source-file.ts";
import type { Expression } from "./ast.ts";
import { parseExpression } from "./expressions.ts";
import type { Parser } from "./parser.ts";
import type { Token } from "./tokens.ts";

const INTEGER = /^(?:0x[\da-f]+|0o[0-7]+|0b[01]+|0+|[1-9]\d*)$/i;
const FLOAT = /^(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)$/i;
export const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))/gsu;

// biome-ignore format: a table
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "", "\\": "\\", "'": "'", '"': '"', a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v",
};

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function parseNumber(parser: Parser): Expression {
  const token = parser.advance();
  const span = parser.spanOf(token);
  const digits = token.text.replaceAll("_", "");
  if (INTEGER.test(digits)) return integerLiteral(parser, digits, span);
  if (FLOAT.test(digits)) return { kind: "float", span, value: Number(digits) };
  parser.report(invalidNumber(span, digits));
  return { kind: "invalid", span };
}

function integerLiteral(parser: Parser, digits: string, span: Span): Expression {
  const limit = LIMITS.integerLiteralBits;
  // Converting digits takes more than linear time, so what is plainly too long is not converted.
  const value = digits.length <= limit + 2 ? BigInt(digits) : undefined;
  if (value !== undefined && value >> BigInt(limit) === 0n) return { kind: "integer", span, value };
  parser.report(literalTooLarge(span));
  return { kind: "invalid", span };
}

/** Parses adjacent string tokens as one literal. */
export function parseString(parser: Parser): Expression {
  const start = parser.token.start;
  const errorsBefore = parser.errorCount;
  const tokens: Token[] = [];
  while (parser.at("string")) tokens.push(parser.advance());
  const span = parser.spanFrom(start);
  const literal: Expression = tokens.some(({ pieces }) => pieces)
    ? { kind: "template", span, parts: tokens.flatMap((token) => templateParts(parser, token)) }
    : { kind: "string", span, bytes: concat(tokens.map((token) => bytesOf(parser, token))) };
  return parser.errorCount > errorsBefore ? { kind: "invalid", span } : literal;
}

export function textOf(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

function templateParts(parser: Parser, token: Token): Expression[] {
  const { file } = parser;
  if (!token.pieces) return [{ kind: "string", span: parser.spanOf(token), bytes: bytesOf(parser, token) }];
  const { prefix } = splitString(token);
  return token.pieces.flatMap(({ start, end, hole }): Expression[] => {
    if (hole) return parser.hasFailed ? [] : [parser.within(hole, () => parseHole(parser))];
    if (start === end) return [];
    const span = { file, start, end };
    const content = file.text
      .slice(start, end)
      .replace(/\r\n?/g, "\n")
      .replace(/([{}])\1/g, "$1");
    return [{ kind: "string", span, bytes: unescaped(parser, { prefix, content }, span) }];
  });
}

function parseHole(parser: Parser): Expression {
  parser.advance();
  const value = parseExpression(parser);
  parser.expect("}", "holeEnd");
  return value;
}

/** Parses one string token as documentation, without the indentation that its lines share. */
export function parseDocstring(parser: Parser): string {
  const token = parser.advance();
  let text = splitString(token).content;
  if (text.includes("\\")) {
    // Documentation is full of paths and LaTeX, so a malformed escape is left as it is.
    const chunks: Uint8Array[] = [];
    appendContent(splitString(token), chunks, parser.grammar);
    text = decoder.decode(concat(chunks));
  }
  if (!text.includes("\n")) return text.trim();
  const [first, ...rest] = text.split("\n");
  const margin = rest.reduce((least, line) => (/\S/.test(line) ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first, ...rest.map((line) => line.slice(margin))].join("\n").trim();
}

interface StringParts {
  readonly prefix: string;
  readonly content: string;
}

function splitString({ text }: Token): StringParts {
  const opening = text.search(/["']/);
  const quoteLength = text.startsWith(text[opening].repeat(3), opening) ? 3 : 1;
  const content = text.slice(opening + quoteLength, -quoteLength).replace(/\r\n?/g, "\n");
  return { prefix: text.slice(0, opening).toLowerCase(), content };
}

function bytesOf(parser: Parser, token: Token): Uint8Array {
  const span = parser.spanOf(token);
  const { prefix, content } = splitString(token);
  if (prefix.includes("f")) parser.report(python(parser, "fString", span));
  else if (prefix.includes("b")) parser.report(python(parser, "bytes", span));
  else if (prefix.includes("t")) parser.report(newerMojo("tString", span));
  return unescaped(parser, { prefix, content }, span);
}

function unescaped(parser: Parser, { prefix, content }: StringParts, span: Span): Uint8Array {
  const chunks: Uint8Array[] = [];
  // The margin of an indented paste is not part of the program, not even inside a string.
  const unindented = parser.margin ? content.replaceAll(`\n${parser.margin}`, "\n") : content;
  const malformed = appendContent({ prefix, content: unindented }, chunks, parser.grammar);
  if (malformed !== undefined) parser.report(invalidEscape(span, malformed));
  return concat(chunks);
}

/** Gives the first malformed escape, if there is one. It is kept as written. */
function appendContent({ prefix, content }: StringParts, chunks: Uint8Array[], grammar: Grammar): string | undefined {
  let malformed: string | undefined;
  let copied = 0;
  if (!prefix.includes("r") && content.includes("\\")) {
    for (const match of content.matchAll(ESCAPE)) {
      const bytes = escapedBytes(match, grammar);
      if (!bytes) malformed ??= match[0];
      chunks.push(encoder.encode(content.slice(copied, match.index)), bytes ?? encoder.encode(match[0]));
      copied = match.index + match[0].length;
    }
  }
  chunks.push(encoder.encode(content.slice(copied)));
  return malformed;
}

function escapedBytes(
  [written, octal, hex, short, long, letter]: RegExpMatchArray,
  grammar: Grammar,
): Uint8Array | undefined {
  if (octal || hex) {
    const byte = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex, 16);
    if (byte > 0xff) return undefined;
    return grammar.shortEscapes === "codePoints" ? encoder.encode(String.fromCharCode(byte)) : Uint8Array.of(byte);
  }
  if (short || long) {
    const codePoint = Number.parseInt(short ?? long, 16);
    const isCharacter = codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
    return isCharacter ? encoder.encode(String.fromCodePoint(codePoint)) : undefined;
  }
  if ("xuU".includes(letter)) return undefined;
  return encoder.encode(SIMPLE_ESCAPES[letter] ?? written);
}

function concat(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
