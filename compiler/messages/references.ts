/** References that would outlive what they point into, and origins that do not fit. */

import type { FunctionDecl } from "../model/declarations.ts";
import { loansIn, mutabilityOf } from "../model/origins.ts";
import type { Argument, Parameter } from "../model/signatures.ts";
import type { Term } from "../model/term.ts";
import { FALSE } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import type { Problem } from "../source/problem.ts";
import { error, insertAfter, warning } from "../source/problem.ts";
import type { Span } from "../source/source-file.ts";
import { spanText } from "../source/source-file.ts";
import type { Mismatch } from "./forms.ts";
import { mismatch } from "./forms.ts";
import { spell } from "./spelling.ts";
import { wordsAt } from "./vocabulary.ts";

/** What happened to the owner between the making of a reference and its use. */
export interface Breach {
  readonly kind: "changed" | "transferred" | "destroyed";
  readonly span: Span;
}

function nameOf({ name }: Variable): string {
  return name ? `'${name}'` : "a temporary value";
}

export function danglingReference(
  use: Span,
  reference: Variable,
  made: Span,
  owner: Variable,
  breach: Breach,
): Problem {
  const subject = reference.name ? `the reference '${reference.name}'` : "this reference";
  const [cause, label, advice] = {
    changed: [
      "was changed",
      "this may move or free its elements",
      "take the reference again after the change, or copy the element first",
    ],
    transferred: ["was transferred", "transferred here", "finish with the reference first, or transfer a copy"],
    destroyed: ["was destroyed", "it ends here", `declare ${nameOf(owner)} before the reference, in the same block`],
  }[breach.kind];
  return error("dangling-reference", use, `${subject} is used after ${nameOf(owner)} ${cause}`, {
    label: "used here",
    related: [
      { span: made, label: `made here, into ${nameOf(owner)}` },
      { span: breach.span, label },
    ],
    notes: [advice],
  });
}

export function elementMovedWhilePassed(element: Span, owner: Variable, change: Span): Problem {
  return error(
    "dangling-reference",
    element,
    `${nameOf(owner)} may be changed while the call uses this element of it`,
    {
      related: [{ span: change, label: "this may move or free its elements" }],
      notes: ["copy the element into a variable, pass that, and assign it back afterwards"],
    },
  );
}

/** Where a callee needs something, and where it spoils that. */
interface HoldPlaces {
  readonly heldAt: Span;
  readonly changedAt: Span;
}

export function emptyUnderOtherName(
  call: Span,
  callee: FunctionDecl,
  owner: Variable,
  { heldAt, changedAt }: HoldPlaces,
): Problem {
  return error(
    "dangling-reference",
    call,
    `'${callee.name}' gets ${nameOf(owner)} under two names, and uses one while the other is empty`,
    {
      related: [
        { span: changedAt, label: "this gives up its value" },
        { span: heldAt, label: "this needs it" },
      ],
      notes: [`pass a copy of ${nameOf(owner)}`],
    },
  );
}

export function elementMovedWhileHeld(
  call: Span,
  callee: FunctionDecl,
  owner: Variable,
  { heldAt, changedAt }: HoldPlaces,
): Problem {
  const related = [
    { span: heldAt, label: "the element is taken here" },
    { span: changedAt, label: "this may move or free it" },
  ];
  return error(
    "dangling-reference",
    call,
    `${nameOf(owner)} may be changed while '${callee.name}' holds an element of it`,
    {
      related: related.filter(({ span }) => span !== call),
      notes: [`pass a copy of ${nameOf(owner)}, or copy the element where it is taken`],
    },
  );
}

export function referenceOutlivesOwner(span: Span, owner: Variable, fn: FunctionDecl): Problem {
  return error("dangling-reference", span, `this refers to ${nameOf(owner)}, which ends when '${fn.name}' returns`, {
    label: "it outlives the function here",
    related: owner.name ? [{ span: owner.span, label: "declared here" }] : [],
    notes: ["hand out a copy of the value, or let the caller own it"],
  });
}

export function resultOutsideOrigin(span: Span, fn: FunctionDecl, actual: Term | undefined, promised: Term): Problem {
  const isReadOnly = actual && mutabilityOf(actual) === FALSE && mutabilityOf(promised) !== FALSE;
  const what = !actual ? "a temporary value" : isReadOnly ? "read-only" : `in '${spell(actual)}'`;
  return error(
    "origin-mismatch",
    span,
    `'${fn.name}' returns a reference into '${spell(promised)}', but this is ${what}`,
    {
      notes: [
        actual && !isReadOnly
          ? "list each argument that the result may point into in 'ref[…]'; a local cannot be one"
          : "return it by value instead",
      ],
    },
  );
}

export function originMismatch(span: Span, formal: Argument, actual: Term, wanted: Term): Mismatch {
  return mismatch(span, () =>
    mutabilityOf(actual) === FALSE && mutabilityOf(wanted) !== FALSE
      ? `argument '${formal.name}' must be mutable`
      : `argument '${formal.name}' must lie in '${spell(wanted)}', not in '${spell(actual)}'`,
  );
}

export function readOnlyOrigin(span: Span, { name }: Parameter, lies: Term): Mismatch {
  return mismatch(span, () => `'${name}' must be a mutable origin, but '${spell(lies)}' is read-only`);
}

export function originOfTemporary(span: Span): Problem {
  return error("origin-mismatch", span, "a temporary value has no origin", { label: "put it in a variable first" });
}

export function aliasedArguments(span: Span, changed: Span): Problem {
  const name = spanText(changed);
  return error(
    "overlapping-arguments",
    span,
    `'${name}' is passed as 'mut', so no other argument of the call may refer to it`,
    {
      label: "used again here",
      related: [{ span: changed, label: "the call may change it through this argument" }],
      notes: ["pass a copy, made with '.copy()'"],
    },
  );
}

export function changedThroughReadOnly(span: Span, target: Span, lies: Term): Problem {
  const owners = loansIn(lies).flatMap(({ variable }) => (variable.name && variable.role === "read" ? variable : []));
  return error("immutable", span, `'${spanText(target)}' is a read-only reference, so it cannot be changed`, {
    label: "changed here",
    related: owners.map((owner) => ({ span: owner.span, label: `it points into '${owner.name}', which is not 'mut'` })),
    notes:
      owners.length > 0
        ? []
        : ["in a loop or a pattern, write 'ref' before the name to change the element, or 'var' for a copy"],
  });
}

export function changedThroughView(span: Span, owner: Variable): Problem {
  return warning("immutable", span, `'${owner.name}' is immutable, but this changes it through a reference`, {
    related: [
      {
        span: owner.span,
        label: owner.role === "let" ? "declare it with 'var'" : `declare it as '${wordsAt(span).mutable}'`,
      },
    ],
  });
}

export function needlessDereference(span: Span, { name }: Variable): Problem {
  return warning("not-subscriptable", span, `'${name}' is no reference, so '[]' does nothing to it`);
}

export function notCaptured(span: Span, variable: Variable, closure: FunctionDecl): Problem {
  const { argsEnd, captures, raises } = closure.syntax?.signature ?? {};
  const entry = `imm ${variable.name}`;
  return error("not-captured", span, `'${closure.name}' uses '${variable.name}', but does not capture it`, {
    related: [{ span: closure.span, label: `add '${entry}' to its capture list, or 'mut' or 'var' in place of 'imm'` }],
    fix:
      argsEnd && !captures && !raises ? insertAfter(argsEnd, ` {${entry}}`, `Capture '${variable.name}'`) : undefined,
  });
}

export function changedReadOnlyCapture(span: Span, { name }: Variable, closure: FunctionDecl): Problem {
  return error("immutable", span, `'${name}' is captured read-only, so it cannot be changed`, {
    related: [{ span: closure.span, label: `capture it as 'mut ${name}'` }],
  });
}
