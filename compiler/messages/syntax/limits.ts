/** Text that is past one of the parser's limits. */
import { LIMITS } from "../../limits.ts";
import { error, type Problem } from "../../source/problem.ts";
import type { Span } from "../../source/source-file.ts";

export function sourceTooLarge(span: Span): Problem {
  const message = `this file is longer than the limit of ${LIMITS.sourceLength} characters`;
  return error("source-too-large", span, message, { notes: ["split it into modules"] });
}

export function tooManySyntaxErrors(span: Span): Problem {
  const message = `this file has more than ${LIMITS.syntaxErrors} syntax errors; those from here on are not shown`;
  return error("too-many-errors", span, message);
}

export function blocksTooDeep(span: Span): Problem {
  return error("nesting-too-deep", span, `blocks are nested more than ${LIMITS.blockNesting} levels deep`);
}

export function expressionTooDeep(span: Span): Problem {
  const message = `this expression is nested more than ${LIMITS.expressionNesting} levels deep`;
  return error("nesting-too-deep", span, message, { notes: ["give some of its parts names"] });
}

export function statementTooLong(span: Span): Problem {
  const message = `this statement has more than ${LIMITS.operatorsPerStatement} operators`;
  return error("statement-too-long", span, message, { notes: ["split it into several statements"] });
}

export function literalTooLarge(span: Span): Problem {
  return error("literal-too-large", span, `this integer is larger than the limit of ${LIMITS.integerLiteralBits} bits`);
}
