/** Indentation, clauses, decorators, and statements that are none. */
import { error, type Problem, type ProblemFix, replaceWith, warning } from "../../source/problem.ts";
import type { Span } from "../../source/source-file.ts";

const CLAUSE_OWNERS = {
  elif: "'if'",
  else: "'if', loop or 'try'",
  except: "'try'",
  finally: "'try'",
  case: "'match'",
} as const;

export function mixedIndentation(span: Span): Problem {
  const message = "this line and the one before it mix tabs and spaces, so their indentation cannot be compared";
  return error("mixed-indentation", span, message, { notes: ["indent with spaces only, or with tabs only"] });
}

export function overIndented(span: Span): Problem {
  return warning(
    "unexpected-indentation",
    span,
    "this line is indented further than the other statements of its block",
  );
}

export function underIndented(span: Span): Problem {
  return warning("unexpected-indentation", span, "this line's indentation matches none of the blocks around it", {
    notes: ["it belongs to the innermost block whose header is indented less"],
  });
}

export function misalignedCase(span: Span): Problem {
  return error("unexpected-indentation", span, "this 'case' is not in line with the first one");
}

export function strayClause(span: Span, keyword: keyof typeof CLAUSE_OWNERS): Problem {
  const place = keyword === "case" ? "" : " at the same indentation";
  return error("stray-clause", span, `this '${keyword}' has no ${CLAUSE_OWNERS[keyword]} before it${place}`);
}

export function incompleteTry(span: Span): Problem {
  return error("incomplete-try", span, "this 'try' needs an 'except' or a 'finally' at the same indentation");
}

export function matchWithoutCases(span: Span): Problem {
  return error("missing-block", span, "this 'match' needs at least one 'case'");
}

export function blockInLine(span: Span, keyword: string): Problem {
  return error("block-in-line", span, `'${keyword}' opens a block, so it must start a line of its own`);
}

export function exceptNamesError(span: Span, name: string): Problem {
  const message = `this catches every error and names it '${name}'; Mojo does not catch by type as Python does`;
  return warning("except-names-error", span, message);
}

export function misplacedDecorator(span: Span): Problem {
  return error("misplaced-decorator", span, "a decorator goes before a function, a struct, a trait, an 'if' or a loop");
}

export function idleParameterDecorator(span: Span, removal: ProblemFix["edits"][number]): Problem {
  return warning("misplaced-decorator", span, "'@parameter' does nothing before this statement", {
    fix: { title: "Remove '@parameter'", edits: [removal] },
  });
}

export function danglingDecorator(span: Span): Problem {
  return error("misplaced-decorator", span, "this decorator has nothing after it to decorate");
}

export function unknownKeyword(span: Span, word: string, isLater: boolean): Problem {
  const keywords = isLater
    ? "'def', 'struct', 'trait', 'var', 'ref' or 'comptime'"
    : "'fn', 'def', 'struct', 'trait', 'var', 'let' or 'alias'";
  return error("unknown-keyword", span, `'${word}' is not a keyword of Mojo`, {
    notes: [`a declaration starts with ${keywords}`],
  });
}

export function elseIf(span: Span): Problem {
  return error("foreign-keyword", span, "Mojo spells 'else if' as 'elif'", {
    fix: replaceWith(span, "elif", "Write 'elif'"),
  });
}

export function letMut(span: Span): Problem {
  return error("foreign-keyword", span, "a variable that can change is declared with 'var' alone");
}

export function foreignComment(span: Span): Problem {
  return error("foreign-symbol", span, "a comment starts with '#' in Mojo");
}

export function pastedPrompt(span: Span): Problem {
  return error("pasted-prompt", span, "'>>>' is an interpreter's prompt, pasted along with the code; remove it");
}
