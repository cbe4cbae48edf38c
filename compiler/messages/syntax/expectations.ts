/** The grammar wanted one thing and found another. */
import { error, insertAfter, type Problem, type ProblemDetails, replaceWith } from "../../source/problem.ts";
import type { Span } from "../../source/source-file.ts";
import { COMMENT_NOTE } from "./text.ts";

export interface Found {
  readonly span: Span;
  readonly sort: "lineEnd" | "string" | "number" | "keyword" | "other";
  readonly text: string;
}

type Wording = string | readonly [wanted: string, note: string];

const EXPECTED = {
  name: "a name",
  aliasName: "a name for the alias",
  functionName: "a name for the function",
  structName: "a name for the struct",
  variableName: "a name for the variable",
  nameAfterAs: "a name after 'as'",
  memberName: "a name after '.'",
  importedName: "a name to import",
  capturedName: "a name to capture",
  decoratorName: "the name of a decorator",
  moduleName: "the name of a module",
  resultName: "the name of an alias",
  fieldName: "the name of a field",
  statement: "a statement",
  statementEnd: "the end of the statement",
  statementEndAtSlashes: ["the end of the statement", COMMENT_NOTE],
  statementEndAtBlock: ["the end of the statement", "a function is declared with 'def'"],
  statementEndAtBlockIn2023: ["the end of the statement", "a function is declared with 'fn' or 'def'"],
  statementEndAtVariable: ["the end of the statement", "a variable with a type needs a statement of its own"],
  decoratorEnd: "the end of the decorator",
  loopIn: "'in' after the loop's variable",
  conditionalElse: "'else' to complete 'a if condition else b'",
  import: "'import' after the name of the module",
  fieldColon: "':' between a field and its value",
  lambdaColon: "':' before the lambda's expression",
  holeEnd: "'}' after the expression",
  comptimeOperand: "'(' after 'comptime'",
  unpackedTuple: "'=' and the tuple to unpack",
  referredPlace: "'=' and the place that the 'ref' refers to",
  arguments: "'(' to start the list of arguments",
  argumentsAtAngle: ["'('", "parameters go in square brackets: def f[T: AnyType]()"],
  argumentsAtAngleIn2023: ["'('", "parameters go in square brackets: fn f[T: AnyType]()"],
  formalType: ["':' and a type", "write 'name: Type'"],
  effect: "an effect such as 'raises', or '->', after the arguments",
  effectIn2023: "'raises', 'capturing', 'escaping' or '->' after the arguments",
  abi: "'(' after 'abi'",
  origin: "an origin",
  resultOrigin: ["'[' after 'ref'", "a result names what it refers to, as in '-> ref[self] Int'"],
  pattern: "a pattern",
  case: ["'case'", "the case that matches anything is 'case _:'"],
  caseOnItsLine: "each 'case' on a line of its own",
  caseSubject: "'=' between the pattern and the value",
} as const satisfies Record<string, Wording>;

export type Expectation = keyof typeof EXPECTED;

/** What a block belongs to: a declaration, or the keyword of a statement or clause. */
// biome-ignore format: a table
export type Header =
  | "function" | "struct" | "trait"
  | "if" | "elif" | "else" | "while" | "for" | "try" | "except" | "finally" | "with" | "match" | "case";

export function unexpectedToken(found: Found, expectation: Expectation): Problem {
  const wording: Wording = EXPECTED[expectation];
  return typeof wording === "string" ? expected(wording, found) : expected(wording[0], found, { notes: [wording[1]] });
}

export function missingOperand(found: Found, operator: string): Problem {
  return expected(`an expression after '${operator}'`, found);
}

export function unclosedBracket(opener: Span, written: string, closer: string, lineEnd: Span): Problem {
  return error("unclosed-bracket", opener, `this '${written}' is never closed`, {
    related: [{ span: lineEnd, label: `expected '${closer}' by here` }],
  });
}

export function wrongCloser(found: Found, opener: Span, closer: string): Problem {
  return expected(`'${closer}'`, found, { related: [{ span: opener, label: "to close this bracket" }] });
}

export function missingComma(found: Found, closer: string, isAtEquals: boolean): Problem {
  const notes = isAtEquals ? ["'=' follows the name of a keyword argument; '==' compares"] : [];
  return expected(`',' or '${closer}'`, found, { notes });
}

export function unmatchedBracket(span: Span, closer: string): Problem {
  return error("unmatched-bracket", span, `this '${closer}' closes nothing`);
}

export function missingColon(found: Found, header: Header, isAtBrace: boolean): Problem {
  return expected(`':' at the end of ${describeHeader(header)}`, found, {
    notes: isAtBrace ? ["a block is a ':' followed by indented lines, without braces"] : [],
    fix: found.sort === "lineEnd" ? insertAfter(found.span, ":", "Add ':'") : undefined,
  });
}

export function missingBlock(span: Span, header: Header): Problem {
  return error("missing-block", span, `expected an indented block after ${describeHeader(header)}`, {
    notes: ["write 'pass' for a block that does nothing"],
  });
}

export function keywordAsName({ span, text }: Found): Problem {
  const quoted = `\`${text}\``;
  return error("keyword-as-name", span, `'${text}' is a keyword, so it can be a name only in backticks`, {
    fix: replaceWith(span, quoted, `Write ${quoted}`),
  });
}

function expected(wanted: string, found: Found, details?: ProblemDetails): Problem {
  return error("unexpected-token", found.span, `expected ${wanted}, but found ${describeFound(found)}`, details);
}

function describeFound({ sort, text }: Found): string {
  if (sort === "lineEnd") return "the end of the line";
  if (sort === "string" || sort === "number") return `a ${sort}`;
  return sort === "keyword" ? `the keyword '${text}'` : `'${text}'`;
}

function describeHeader(header: Header): string {
  if (header === "function") return "the function's signature";
  return header === "struct" || header === "trait" ? `the ${header}'s header` : `the '${header}'`;
}
