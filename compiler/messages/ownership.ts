/** Mutability, initialization, copies and transfers. */

import type { Field, FunctionDecl } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import {
  error,
  insertAfter,
  insertBefore,
  type Problem,
  type ProblemDetails,
  replaceWith,
  warning,
} from "../source/problem.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type { Failure } from "./forms.ts";
import { failure } from "./forms.ts";
import { whyItCannot } from "./phrases.ts";
import { isDef, spell } from "./spelling.ts";
import { isLater, wordsAt } from "./vocabulary.ts";

export function changedNonVariable(span: Span, target: Span, isConstant: boolean): Problem {
  const what = isConstant ? "a compile-time constant" : "a temporary value";
  return error("immutable", span, `'${spanText(target)}' is ${what}, which is immutable`, {
    label: "put it in a 'var' first",
  });
}

export function noSetter(span: Span, type: Term, kind: string): Problem {
  return error(
    "immutable",
    span,
    `'${spell(type)}' has no '__set${kind}__', so its ${kind === "attr" ? "attributes" : "elements"} are immutable`,
  );
}

export function changedLetField(span: Span, field: Field): Problem {
  return error("immutable", span, `field '${field.name}' is immutable, so only an initializer can set it`, {
    related: [{ span: field.syntax.keywordSpan, label: "declared with 'let'" }],
    fix: replaceWith(field.syntax.keywordSpan, "var", `Declare '${field.name}' with 'var'`),
  });
}

export function closureOutlivesCaptures(span: Span, closure: FunctionDecl, fn: FunctionDecl): Problem {
  return error(
    "closure-outlives-captures",
    span,
    `'${closure.name}' refers to variables of '${fn.name}', so it cannot be returned`,
    {
      related: [
        {
          span: closure.span,
          label: isLater(span)
            ? "what it refers to ends with the function"
            : "without @parameter it would capture copies",
        },
      ],
    },
  );
}

export function transferOfBorrowed(span: Span, variable: Variable): Problem {
  const { owned } = wordsAt(span);
  return error(
    "transfer-of-borrowed",
    span,
    `'${variable.name}' is borrowed and immutable, so it cannot be transferred`,
    {
      related: [{ span: variable.span, label: "the caller still owns this" }],
      fix:
        variable.keywordSpan &&
        insertBefore(variable.keywordSpan, `${owned} `, `Declare it as '${owned} ${variable.name}'`),
    },
  );
}

export function invalidTransfer(span: Span): Problem {
  return error("invalid-transfer", span, "only a local variable or its field can be transferred out of", {
    label: "this would be left without a value",
    notes: [
      isLater(span)
        ? "write '.copy()' in place of '^', or take it out with a method such as 'pop' or 'take'"
        : "leave out '^' to copy it, or give its type a '__takeinit__'",
    ],
  });
}

export function overlappingArguments(span: Span, changed: Span): Problem {
  const name = spanText(changed);
  return warning(
    "overlapping-arguments",
    span,
    `'${name}' is passed as '${wordsAt(span).mutable}' and as another argument of the same call`,
    {
      label: "used again here",
      related: [{ span: changed, label: "the call may change it through this argument" }],
      notes: ["pass a copy, so that a change through one argument cannot surprise the other"],
    },
  );
}

function howToMakeMutable(variable: Variable): ProblemDetails {
  const { name, keywordSpan, role } = variable;
  const { mutable } = wordsAt(variable.span);
  const ofDef = isLater(variable.span)
    ? "an argument is read-only unless it is 'mut' or 'var'"
    : "a borrowed argument is read-only";
  return role === "let"
    ? {
        related: [{ span: keywordSpan ?? variable.span, label: "declared with 'let'" }],
        fix: keywordSpan && replaceWith(keywordSpan, "var", `Declare '${name}' with 'var'`),
      }
    : {
        related: [
          {
            span: variable.span,
            label:
              isDef(variable.owner) || isLater(variable.span)
                ? ofDef
                : "the arguments of an 'fn' are read-only unless 'inout' or 'owned'",
          },
        ],
        fix: keywordSpan && insertBefore(keywordSpan, `${mutable} `, `Declare it as '${mutable} ${name}'`),
      };
}

export function changedImmutable(span: Span, variable: Variable, isReplaced: boolean): Problem {
  return error(
    "immutable",
    span,
    `'${variable.name}' is immutable, so it cannot be ${isReplaced ? "assigned to" : "changed"}`,
    { label: "changed here", ...howToMakeMutable(variable) },
  );
}

export function toleratedChange(span: Span, variable: Variable): Problem {
  return warning(
    "immutable",
    span,
    `'${variable.name}' is declared with 'let', but this changes it`,
    howToMakeMutable(variable),
  );
}

/** Here and below, `name` is that of the variable or of its field, as in `pair.left`. */
export function partlyTransferred(span: Span, variable: Variable, name: string): Problem {
  return error(
    "partly-transferred",
    span,
    `field '${name}' is transferred out of the middle of '${variable.name}', which then cannot be destroyed as a whole`,
    {
      notes: [
        `give '${name}' a new value afterwards, or ${isLater(span) ? "write '.copy()' in place of" : "copy it by leaving out"} '^'`,
      ],
    },
  );
}

export function emptyAtReturn(
  span: Span,
  variable: Variable,
  name: string,
  mayBeFull: boolean,
  transfer: Span | undefined,
): Problem {
  const why = variable.role === "result" ? "an initializer must set every field" : "the caller still uses it";
  return error(
    "uninitialized",
    transfer ?? span,
    `'${name}' ${mayBeFull ? "may not be" : "is not"} initialized when the function returns, but ${why}`,
    { related: transfer ? [] : [{ span: variable.span, label: "declared here" }] },
  );
}

export function useAfterTransfer(span: Span, name: string, mayBeFull: boolean, transfer: Span): Problem {
  const label = transfer.start === span.start ? "transferred here, in an earlier turn of the loop" : "transferred here";
  return error(
    "use-after-transfer",
    span,
    `'${name}' ${mayBeFull ? "may have been" : "was"} transferred, so it is uninitialized here`,
    { label: "used here", related: [{ span: transfer, label }] },
  );
}

export function usedUninitialized(
  span: Span,
  variable: Variable,
  name: string,
  mayBeFull: boolean,
  hasFields: boolean,
): Problem {
  return error(
    "uninitialized",
    span,
    `'${name}' is used here, but ${mayBeFull ? "may not be initialized" : "is not initialized"}`,
    {
      related: [{ span: variable.span, label: "declared here" }],
      notes: hasFields
        ? ["a value is made by an initializer; setting its fields one by one does not make it whole"]
        : [],
    },
  );
}

export function assignedTwice(span: Span, variable: Variable, name: string): Problem {
  const { keywordSpan } = variable;
  return error("immutable", span, `'${name}' is immutable, and may already have its value here`, {
    related: [{ span: keywordSpan ?? variable.span, label: "a 'let' is set only once" }],
    fix: keywordSpan && replaceWith(keywordSpan, "var", `Declare '${variable.name}' with 'var'`),
  });
}

export function assignedInEachTurn(span: Span, variable: Variable, name: string): Problem {
  return warning(
    "immutable",
    span,
    `'${name}' is declared with 'let', but each turn of this loop sets it`,
    howToMakeMutable(variable),
  );
}

function howToRelocate(type: Term, trait: "Copyable" | "Movable"): ProblemDetails {
  const isUsers = type.kind === "struct" && !type.head.span.file.isLibrary;
  return {
    related: isUsers ? [{ span: type.head.span, label: `'${type.head.name}' is declared here` }] : [],
    notes: type.kind === "reference" ? [`bound '${spell(type)}' by a trait that inherits '${trait}'`] : [],
  };
}

export function notMovable(span: Span, type: Term): Problem {
  return error(
    "not-movable",
    span,
    `'${spell(type)}' cannot be moved, as ${whyItCannot(type, "move")}`,
    howToRelocate(type, "Movable"),
  );
}

export function notCopyable(span: Span, type: Term, canTransfer: boolean): Problem {
  return error("not-copyable", span, `'${spell(type)}' cannot be copied, as ${whyItCannot(type, "copy")}`, {
    ...howToRelocate(type, "Copyable"),
    label: canTransfer ? "add '^' to transfer it instead" : "copied here",
    fix: canTransfer ? insertAfter(span, "^", "Transfer it with '^'") : undefined,
  });
}

export function notImplicitlyCopyable(span: Span, type: Term, canTransfer: boolean): Problem {
  return error("not-copyable", span, `'${spell(type)}' is not copied implicitly`, {
    label: canTransfer ? "write '.copy()' to copy it, or '^' to transfer it" : "write '.copy()' to copy it",
    fix: insertAfter(span, ".copy()", "Copy it with '.copy()'"),
  });
}

export function uselessTransfer(span: Span, { name }: Variable): Problem {
  return warning("transfer-of-borrowed", span, `'${name}' is read-only, so '^' copies it`);
}

function endOfLinearValue(advice: string | undefined): string {
  return advice ?? "transfer it away, or call one of its 'deinit' methods, on every path";
}

export function linearValueAbandoned(
  variable: Variable,
  name: string,
  type: Term,
  lastUse: Span,
  advice: string | undefined,
): Problem {
  const subject = variable.name ? `'${name}'` : `this '${spell(type)}'`;
  return error(
    "abandoned-value",
    variable.span,
    `${subject} is abandoned, but cannot be destroyed implicitly: ${endOfLinearValue(advice)}`,
    {
      related:
        lastUse.start === variable.span.start
          ? []
          : [{ span: lastUse, label: "on some path, such as an error's, nothing uses it after this" }],
    },
  );
}

export function instanceNotDestroyable(type: Term, advice: string | undefined): Failure {
  return failure("abandoned-value", `'${spell(type)}' cannot be destroyed implicitly: ${endOfLinearValue(advice)}`);
}
