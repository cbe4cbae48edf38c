import type { Position } from "../api.ts";
import { parametersOf } from "../check/session/queries.ts";
import type { Session } from "../check/session/session.ts";
import { candidateOf } from "../check/types/candidates.ts";
import { isInternalOverload, isLibrarySecret, spell } from "../messages/spelling.ts";
import { describeRaising } from "../model/describe.ts";
import type { Argument, Parameter } from "../model/signatures.ts";
import { bindingsOf, substitute } from "../model/substitute.ts";
import { type Term, UNBOUND } from "../model/term.ts";
import { offsetAt } from "../source/locate.ts";
import type * as ast from "../syntax/ast.ts";
import { walk } from "../syntax/walk.ts";
import type { Signature, SignatureHelp } from "./api.ts";
import type { Document } from "./document.ts";
import { formalText } from "./symbols.ts";

/** What the brackets around the cursor take, for one candidate. */
export interface Slots {
  readonly before: string;
  readonly after: string;
  readonly formals: readonly (Argument | Parameter)[];
  readonly documentation: string | undefined;
}

export interface OpenCall {
  readonly candidates: readonly Slots[];
  /** The arguments as written, and which of them the cursor is in. */
  readonly args: readonly ast.Argument[];
  readonly index: number;
}

export function callAround(document: Document, offset: number): OpenCall | undefined {
  const { text } = document.file;
  let innermost: OpenCall | undefined;
  walk(
    document.syntax.cells.flatMap((cell) => cell.body),
    (node) => {
      if (node.kind !== "call" && node.kind !== "subscript") return node.span.start <= offset || "decorators" in node;
      const isCall = node.kind === "call";
      const opening = text.indexOf(isCall ? "(" : "[", (isCall ? node.callee : node.base).span.end);
      const isClosed =
        text[node.span.end - 1] === (isCall ? ")" : "]") &&
        node.span.end > (node.args.at(-1)?.value.span.end ?? opening + 1);
      const isInside =
        opening < offset &&
        (offset < node.span.end || (!isClosed && /^[\s,]*$/.test(text.slice(node.span.end, offset))));
      const seen = isInside
        ? document.observations.findLast(({ kind, span }) => kind === "call" && span === node.span)
        : undefined;
      if (seen?.kind !== "call") return true;
      const index = node.args.filter(
        ({ value }) => value.kind !== "invalid" && /^[\s)]*,/.test(text.slice(value.span.end, offset)),
      ).length;
      innermost = {
        candidates: seen.candidates.flatMap((term) => slotsOf(document.session, term, isCall, seen.hasSelf)),
        args: node.args,
        index,
      };
      return true;
    },
  );
  return innermost;
}

function slotsOf(session: Session, term: Term, isCall: boolean, hasSelf: boolean): Slots[] {
  if (term.kind === "struct") {
    const formals = parametersOf(session, term.head).filter((formal, i) => term.args[i] === UNBOUND && isGiven(formal));
    return [{ before: `${term.head.name}[`, after: "]", formals, documentation: term.head.syntax.doc }];
  }
  if (term.kind === "functionType")
    return [
      {
        before: `${term.head.keyword}(`,
        after: `) -> ${spell(term.head.result)}`,
        formals: term.head.args,
        documentation: undefined,
      },
    ];
  if (term.kind !== "function") return [];
  const decl = term.head;
  const { signature, parameters } = candidateOf(session, term);
  if (isInternalOverload(decl, signature)) return [];
  const bindings = bindingsOf(parameters, term.args);
  const own = signature.parameters.filter(isGiven);
  const args = signature.args
    .slice(hasSelf && !decl.isStatic ? 1 : 0)
    .filter((arg) => !isLibrarySecret(arg))
    .map((arg) => ({ ...arg, type: substitute(arg.type, bindings) }));
  const name = decl.lifecycle === "init" ? (decl.parent?.name ?? decl.name) : decl.name;
  const ending = `)${describeRaising(substitute(signature.raises, bindings))} -> ${spell(substitute(signature.result, bindings))}`;
  const documentation = decl.syntax?.doc;
  if (!isCall)
    return [
      { before: `${name}[`, after: `](${args.map(formalText).join(", ")}${ending}`, formals: own, documentation },
    ];
  return [
    {
      before: `${name}${own.length > 0 ? `[${own.map(formalText).join(", ")}]` : ""}(`,
      after: ending,
      formals: args,
      documentation,
    },
  ];
}

/** Whether square brackets take it by its position. */
function isGiven(parameter: Parameter): boolean {
  return parameter.passing !== "hidden" && parameter.passing !== "inferred" && !isLibrarySecret(parameter);
}

export function isVariadic(formal: Argument | Parameter): boolean {
  return "convention" in formal ? formal.variadic !== undefined : formal.isVariadic;
}

export function signatureHelp(document: Document, position: Position): SignatureHelp | undefined {
  const call = callAround(document, offsetAt(document.file, position));
  if (!call || call.candidates.length === 0) return undefined;
  const keyword = call.args[call.index]?.keyword?.text;
  const signatures = call.candidates.map(({ before, after, formals, documentation }): Signature => {
    let label = before;
    const slots = formals.map((formal, i): [number, number] => {
      if (i > 0) label += ", ";
      const start = label.length;
      label += formalText(formal);
      return [start, label.length];
    });
    const active = formals.findIndex((formal, i) =>
      keyword ? formal.name === keyword : i === call.index || (i < call.index && isVariadic(formal)),
    );
    return { label: label + after, slots, activeSlot: active < 0 ? undefined : active, documentation };
  });
  return {
    signatures,
    activeSignature: Math.max(
      0,
      signatures.findIndex((signature) => signature.activeSlot !== undefined),
    ),
  };
}
