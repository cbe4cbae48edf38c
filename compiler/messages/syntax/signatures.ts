/** Malformed headers of functions, structs and traits. */
import { error, type Problem } from "../../source/problem.ts";
import type { Span } from "../../source/source-file.ts";

const MARKER_RULES = {
  "//": "'//' can appear once in a list of parameters, before any '/' or '*'",
  "/": "'/' can appear once, before any '*'",
  "*": "only one '*' can appear in a list",
} as const;

export function misplacedMarker(span: Span, marker: keyof typeof MARKER_RULES): Problem {
  return error("misplaced-marker", span, MARKER_RULES[marker]);
}

export function resultAfterColon(span: Span): Problem {
  return error("foreign-symbol", span, "a function's result type follows '->', not ':'");
}

export function raisesAfterResult(span: Span): Problem {
  return error("misplaced-effect", span, "'raises' goes before '->', right after the arguments");
}

export function unknownAbi(span: Span): Problem {
  return error("unknown-abi", span, `'abi' takes "C" or "Mojo"`);
}

export function secondDefaultCapture(span: Span): Problem {
  return error("invalid-capture", span, "a capture list can have only one default");
}

export function movedReferenceCapture(span: Span, convention: string): Problem {
  return error("invalid-capture", span, `'^' moves the value, so it cannot go with '${convention}'`);
}

export function computedConstraintMessage(span: Span): Problem {
  return error("constraint-message", span, "this message must be a string literal");
}

export function resultParameterOfStruct(span: Span): Problem {
  return error("struct-result-parameter", span, "only functions have result parameters");
}

export function parametersOfTrait(span: Span): Problem {
  return error("trait-parameters", span, "a trait cannot have parameters");
}
