/** Spellings that the edition has dropped. Without `edits`, the fix is not certain. */
import { type Problem, type ProblemFix, warning } from "../../source/problem.ts";
import { type Span, spanText } from "../../source/source-file.ts";

type Edits = ProblemFix["edits"];

/** The text at `span` is now written as `current`. */
export function outdatedSpelling(span: Span, current: string, edits: Edits | undefined): Problem {
  return outdated(span, `'${spanText(span)}'`, `'${current}'`, `Write '${current}'`, edits);
}

export function outdatedParameterDecorator(span: Span, keyword: "if" | "for", edits: Edits): Problem {
  return outdated(span, `'@parameter ${keyword}'`, `'comptime ${keyword}'`, `Write 'comptime ${keyword}'`, edits);
}

export function outdatedUnroll(span: Span, edits: Edits): Problem {
  return outdated(span, "'@unroll'", "'comptime for', or a plain loop", "Remove '@unroll'", edits);
}

export function outdatedKeywordPack(span: Span, edits: Edits): Problem {
  return outdated(span, "'**' without a convention", "'var **'", "Add 'var'", edits);
}

export function outdatedInlineWhere(span: Span): Problem {
  return outdated(span, "'where' inside brackets", "it at the end of the header");
}

export function outdatedEffect(span: Span, edits: Edits): Problem {
  const written = `'${spanText(span)}'`;
  return outdated(span, written, "closures without it", `Remove ${written}`, edits);
}

export function outdatedRegisterPassable(span: Span, trait: string, edits: Edits): Problem {
  return outdated(span, "'@register_passable'", `the trait '${trait}'`, `Conform to '${trait}'`, edits);
}

export function outdatedValueDecorator(span: Span, trait: string, edits: Edits | undefined): Problem {
  const title = `Write '@fieldwise_init' and conform to '${trait}'`;
  return outdated(span, "'@value'", `'@fieldwise_init' and the trait '${trait}'`, title, edits);
}

function outdated(span: Span, written: string, current: string, title?: string, edits?: Edits): Problem {
  const fix = title && edits ? { title, edits } : undefined;
  return warning("outdated-spelling", span, `${written} is outdated; Mojo 1.2 writes ${current}`, { fix });
}
