/** Statements that stand in the wrong place, or lack what they need. */

import type { FunctionDecl } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";
import { error, insertAfter, type Problem } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { counted } from "./phrases.ts";
import { spell } from "./spelling.ts";
import { isLater } from "./vocabulary.ts";

export function statementInModule(span: Span): Problem {
  return error(
    "statement-in-module",
    span,
    "a module that is imported holds only declarations; move this into a function",
  );
}

export function statementOutsideMain(span: Span, main: FunctionDecl): Problem {
  return error("statement-outside-main", span, "this file has a 'main', so its statements belong inside a function", {
    related: [
      { span: main.span, label: "top-level statements run only in a file without 'main', or one that calls it" },
    ],
  });
}

export function outsideLoop(span: Span, keyword: "break" | "continue"): Problem {
  return error("outside-loop", span, `'${keyword}' is not inside a loop`);
}

export function returnOutsideFunction(span: Span): Problem {
  return error("outside-function", span, "'return' is not inside a function");
}

export function nothingToRaise(span: Span): Problem {
  return error("nothing-to-raise", span, "a bare 'raise' only works inside 'except'");
}

export function notAContextManager(span: Span, type: Term): Problem {
  return error("not-a-context-manager", span, `'${spell(type)}' has no '__enter__', so it cannot be used in 'with'`);
}

export function notIterable(span: Span, type: Term, method: string): Problem {
  return error("not-iterable", span, `cannot loop over this: '${spell(type)}' has no '${method}'`, {
    notes: [
      `'for' calls '__iter__', then ${isLater(span) ? "" : "'__len__' and "}'__next__' on its result; to count, write 'range(n)'`,
    ],
  });
}

export function invalidWalrusTarget(span: Span): Problem {
  return error("invalid-target", span, "':=' can only assign to a name");
}

export function invalidUnpacking(span: Span, type: Term, count: number): Problem {
  return error("invalid-unpacking", span, `cannot unpack '${spell(type)}' into ${counted(count, "value")}`);
}

export function misplacedEllipsis(span: Span): Problem {
  return error("unsupported", span, "'...' can only stand in for a body");
}

export function pythonCellsUnsupported(span: Span): Problem {
  return error("unsupported", span, "this library has no support for Python cells");
}

/** `callee` is undefined for a `raise`. */
export function unhandledError(span: Span, fn: FunctionDecl, callee: string | undefined): Problem {
  const what = callee === undefined ? "this raises an error" : `'${callee}' may raise an error`;
  const argsEnd = (fn.lifecycle ?? "init") === "init" ? fn.syntax?.signature.argsEnd : undefined;
  return error(
    "unhandled-error",
    span,
    `${what}, but '${fn.name}' ${argsEnd ? "is not declared 'raises'" : "cannot raise"}`,
    {
      label: argsEnd ? "catch it with 'try', or let it out" : "catch it with 'try'",
      related: [
        {
          span: fn.span,
          label: argsEnd
            ? `${isLater(span) ? "a function" : "an 'fn'"} raises only if it says so`
            : "it runs implicitly, where nothing can catch an error",
        },
      ],
      fix: argsEnd && insertAfter(argsEnd, " raises", `Declare '${fn.name}' as 'raises'`),
    },
  );
}

export function missingReturn(decl: FunctionDecl, resultType: Term): Problem {
  const message = `'${decl.name}' must return '${spell(resultType)}', but can reach its end without a 'return'`;
  return error("missing-return", decl.span, message);
}
