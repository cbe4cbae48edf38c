/** The wording of ownership errors. */
import type { Session } from "../check/session.ts";
import { isMovable } from "../check/types.ts";
import type { Instruction } from "../flow/flow.ts";
import type { Variable } from "../model/declarations.ts";
import { describe } from "../model/describe.ts";
import { error, insertAfter, type Problem, replaceWith } from "../source/problem.ts";
import type { Access } from "./accesses.ts";
import type { State } from "./states.ts";

/** `name` is that of the variable or of its field, as in `pair.left`. */
export function usedWhileEmpty(
  variable: Variable,
  name: string,
  access: Access,
  state: State,
  hasFields: boolean,
): Problem {
  const transfer = state.takenBy?.span;
  const isNot = state.mayBeFull ? "may not be" : "is not";
  const related = transfer
    ? [
        {
          span: transfer,
          label:
            transfer.start === access.span.start
              ? "transferred here, in an earlier turn of the loop"
              : "transferred here",
        },
      ]
    : [];
  if (access.kind === "destroy" && transfer) {
    return error(
      "partly-transferred",
      transfer,
      `field '${name}' is transferred out of the middle of '${variable.name}', which then cannot be destroyed as a whole`,
      {
        notes: [`give '${name}' a new value afterwards, or copy it by leaving out '^'`],
      },
    );
  }
  if (access.kind === "exit") {
    const why = variable.role === "result" ? "an initializer must set every field" : "the caller still uses it";
    return error(
      "uninitialized",
      transfer ?? access.span,
      `'${name}' ${isNot} initialized when the function returns, but ${why}`,
      {
        related: transfer ? [] : [{ span: variable.span, label: "declared here" }],
      },
    );
  }
  if (transfer) {
    return error(
      "use-after-transfer",
      access.span,
      `'${name}' ${state.mayBeFull ? "may have been" : "was"} transferred, so it is uninitialized here`,
      { label: "used here", related },
    );
  }
  return error(
    "uninitialized",
    access.span,
    `'${name}' is used here, but ${isNot} initialized${state.mayBeFull ? " on every path" : ""}`,
    {
      related: [{ span: variable.span, label: "declared here" }],
      notes: hasFields
        ? ["a value is made by an initializer; setting its fields one by one does not make it whole"]
        : [],
    },
  );
}

export function assignedTwice(variable: Variable, name: string, access: Access): Problem {
  const { keywordSpan } = variable;
  return error("immutable", access.span, `'${name}' is immutable, and may already have its value here`, {
    related: [{ span: keywordSpan ?? variable.span, label: "a 'let' is set only once" }],
    fix: keywordSpan && replaceWith(keywordSpan, "var", `Declare '${variable.name}' with 'var'`),
  });
}

export function cannotRelocate(
  session: Session,
  { kind, source, span }: Instruction & { kind: "copy" | "move" },
): Problem {
  const type = describe(source.type);
  const related =
    source.type.kind === "struct" && !source.type.head.span.file.isLibrary
      ? [{ span: source.type.head.span, label: `'${source.type.head.name}' is declared here` }]
      : [];
  const notes =
    source.type.kind === "reference"
      ? [`bound '${type}' by a trait that inherits '${kind === "copy" ? "Copyable" : "Movable"}'`]
      : [];
  if (kind === "move")
    return error(
      "not-movable",
      span,
      `'${type}' cannot be moved, as it has neither '__moveinit__' nor '__copyinit__'`,
      { related, notes },
    );
  const canTransfer =
    isMovable(session, source.type) &&
    !source.pointee &&
    source.variable.role !== "borrowed" &&
    source.variable.name !== "";
  return error("not-copyable", span, `'${type}' cannot be copied, as it has no '__copyinit__'`, {
    label: canTransfer ? "add '^' to transfer it instead" : "copied here",
    related,
    notes,
    fix: canTransfer ? insertAfter(span, "^", "Transfer it with '^'") : undefined,
  });
}
