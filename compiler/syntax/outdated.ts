/** Warnings for the spellings that a grammar has dropped, as far as they show where they stand. */
import type { Spelling } from "../dialects/grammar.ts";
import { insertBefore, type Problem, type ProblemFix, replaceWith, warning } from "../source/problem.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type { Decorator } from "./ast.ts";
import type { Parser } from "./parser.ts";

export function outdated(span: Span, written: string, instead: string, fix?: ProblemFix): Problem {
  return warning("outdated-spelling", span, `${written} is outdated; Mojo 1.2 writes ${instead}`, { fix });
}

function report(parser: Parser, spelling: Spelling, make: () => Problem): void {
  if (parser.grammar.outdated.has(spelling)) parser.report(make());
}

/** The text at `span` has become `replacement`. */
export function reportRespelling(parser: Parser, spelling: Spelling, span: Span, replacement: string): void {
  report(parser, spelling, () =>
    outdated(span, `'${spanText(span)}'`, `'${replacement}'`, replaceWith(span, replacement, `Write '${replacement}'`)),
  );
}

export function reportThinFn(parser: Parser, keyword: Span, argsEnd: Span): void {
  const edits = [
    { span: keyword, text: "def" },
    { span: { ...argsEnd, start: argsEnd.end }, text: " thin" },
  ];
  report(parser, "fn", () => outdated(keyword, "'fn'", "'def(…) thin'", { title: "Write 'def(…) thin'", edits }));
}

export function reportKeywordPack(parser: Parser, stars: Span): void {
  report(parser, "**kwargs without var", () =>
    outdated(stars, "'**' without a convention", "'var **'", insertBefore(stars, "var ", "Add 'var'")),
  );
}

export function reportInlineWhere(parser: Parser, keyword: Span): void {
  report(parser, "where in a list", () => outdated(keyword, "'where' inside brackets", "it at the end of the header"));
}

/** `gapStart` is the end of the token before the effect. */
export function reportNeedlessEffect(parser: Parser, effect: Span, gapStart: number): void {
  const gap = spanText({ ...effect, start: gapStart, end: effect.start });
  const removed = gap.trim() === "" ? { ...effect, start: gapStart } : effect;
  const written = `'${spanText(effect)}'`;
  report(parser, "unified", () =>
    outdated(effect, written, "closures without it", replaceWith(removed, "", `Remove ${written}`)),
  );
}

/** The cursor is on the statement that has the `decorators`. */
export function reportOutdatedDecorators(parser: Parser, decorators: readonly Decorator[]): void {
  const { kind } = parser.token;
  for (const { name, span } of decorators) {
    if (name.text === "unroll") {
      // Unrolling was a hint, and the loop may not be one that `comptime for` can take.
      const fix = { title: "Remove '@unroll'", edits: [removalOf(span)] };
      report(parser, "@unroll", () => outdated(span, "'@unroll'", "'comptime for', or a plain loop", fix));
    } else if (name.text === "parameter" && (kind === "if" || kind === "for")) {
      const edits = [removalOf(span), { span: parser.here(), text: `comptime ${kind}` }];
      const instead = `'comptime ${kind}'`;
      report(parser, `@parameter ${kind}`, () =>
        outdated(span, `'@parameter ${kind}'`, instead, { title: `Write ${instead}`, edits }),
      );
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
