/** Warnings for the spellings that a grammar has dropped, as far as they show where they stand. */

import type { Spelling } from "../dialects/grammar.ts";
import {
  outdatedEffect,
  outdatedInlineWhere,
  outdatedKeywordPack,
  outdatedParameterDecorator,
  outdatedSpelling,
  outdatedUnroll,
} from "../messages/syntax/outdated.ts";
import type { Problem, ProblemFix } from "../source/problem.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type { Decorator } from "./ast.ts";
import type { Parser } from "./parser.ts";

function report(parser: Parser, spelling: Spelling, make: () => Problem): void {
  if (parser.grammar.outdated.has(spelling)) parser.report(make());
}

/** The text at `span` has become `text`. */
export function reportRespelling(parser: Parser, spelling: Spelling, span: Span, text: string): void {
  report(parser, spelling, () => outdatedSpelling(span, text, [{ span, text }]));
}

export function reportThinFn(parser: Parser, keyword: Span, argsEnd: Span): void {
  const edits = [
    { span: keyword, text: "def" },
    { span: { ...argsEnd, start: argsEnd.end }, text: " thin" },
  ];
  report(parser, "fn", () => outdatedSpelling(keyword, "def(…) thin", edits));
}

export function reportKeywordPack(parser: Parser, stars: Span): void {
  report(parser, "**kwargs without var", () => outdatedKeywordPack(stars, [{ span: stars, text: "var **" }]));
}

export function reportInlineWhere(parser: Parser, keyword: Span): void {
  report(parser, "where in a list", () => outdatedInlineWhere(keyword));
}

/** `gapStart` is the end of the token before the effect. */
export function reportNeedlessEffect(parser: Parser, effect: Span, gapStart: number): void {
  const gap = spanText({ ...effect, start: gapStart, end: effect.start });
  const span = gap.trim() === "" ? { ...effect, start: gapStart } : effect;
  report(parser, "unified", () => outdatedEffect(effect, [{ span, text: "" }]));
}

/** The cursor is on the statement that has the `decorators`. */
export function reportOutdatedDecorators(parser: Parser, decorators: readonly Decorator[]): void {
  const { kind } = parser.token;
  for (const { name, span } of decorators) {
    if (name.text === "unroll") {
      // Unrolling was a hint, and the loop may not be one that `comptime for` can take.
      report(parser, "@unroll", () => outdatedUnroll(span, [removalOf(span)]));
    } else if (name.text === "parameter" && (kind === "if" || kind === "for")) {
      const edits = [removalOf(span), { span: parser.here(), text: `comptime ${kind}` }];
      report(parser, `@parameter ${kind}`, () => outdatedParameterDecorator(span, kind, edits));
    } else if (spanText(name.span) === "parameter" && (kind === "fn" || kind === "def")) {
      reportRespelling(parser, "@parameter closure", span, "@__parameter");
    }
  }
}

/** Removes a decorator up to the next text, so that what follows takes its place. */
export function removalOf(decorator: Span): ProblemFix["edits"][number] {
  const space = /\s*/y;
  space.lastIndex = decorator.end;
  space.test(decorator.file.text);
  return { span: { ...decorator, end: space.lastIndex }, text: "" };
}
