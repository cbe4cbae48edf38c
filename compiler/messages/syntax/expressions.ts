/** Malformed expressions, targets and patterns. */
import { error, type Problem, replaceWith } from "../../source/problem.ts";
import type { Span } from "../../source/source-file.ts";

export function assignmentInCondition(span: Span): Problem {
  return error("assignment-in-condition", span, "'=' assigns; a condition compares with '=='", {
    fix: replaceWith(span, "==", "Compare with '=='"),
  });
}

export function misplacedNot(span: Span): Problem {
  const message = "'not' binds more loosely than the operator before it; put it and its operand in parentheses";
  return error("misplaced-not", span, message);
}

export function doubledSign(span: Span, sign: string): Problem {
  return error("foreign-symbol", span, `Mojo has no '${sign}${sign}' operator; write '${sign}= 1'`);
}

export function mixedBraces(span: Span): Problem {
  return error("mixed-braces", span, "either every item in braces is a 'key: value' pair, or none is");
}

export function misplacedBinding(span: Span, keyword: "var" | "ref"): Problem {
  return error("misplaced-binding", span, `'${keyword}' declares a name, so it belongs before an '=' or after a 'for'`);
}

export function notAPattern(span: Span): Problem {
  return error("invalid-pattern", span, "this is not a pattern; to compare with its value, put '==' before it");
}
