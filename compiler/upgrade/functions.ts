/** Writes out what a function of an earlier edition left unsaid: that it raises, copies or declares. */

import { placesChangedBy } from "../check/calls/interference.ts";
import { variablesChangedBy } from "../check/declarations/bodies.ts";
import { rulesOf } from "../check/session/context.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { isItem } from "../model/language-items.ts";
import { type Expression, partsOfNode, type Statement, someNode, type TypedBody } from "../model/typed-tree.ts";
import type { Variable } from "../model/variables.ts";
import type { Span } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import { type SyntaxNode, walk } from "../syntax/walk.ts";
import type { Rewriter } from "./rewriter.ts";
import { indentOf, spellType, startOf } from "./source-text.ts";
import { placeKey, type TypedPlaces } from "./typed-places.ts";

export function rewriteFunctions(places: TypedPlaces, rewriter: Rewriter): void {
  const { session } = places;
  const raising = raisingFunctions(places);
  for (const body of places.bodies) {
    const { decl, findings } = body;
    const changed = new Set(variablesChangedBy(session, body).map(({ span }) => placeKey(span)));
    declareAssignedVariables(places, rewriter, body);
    markChangedLoopItems(places, rewriter, body, changed);
    if (!decl.syntax) continue;
    const { signature, decorators } = decl.syntax;
    const rules = rulesOf({ session, scope: decl.scope });
    if (signature.keyword === "def" && rules.def !== "plain") {
      if (!signature.raises && raising.has(decl)) rewriter.insertAfter(signature.argsEnd, " raises");
      for (const { convention, name, span } of signature.args)
        if (!convention && changed.has(placeKey(name.span))) rewriter.insertBefore(span, "var ");
    }
    const isParameterClosure = decorators.some(({ name }) => name.text === "parameter");
    const copies =
      findings.captures.size > 0 && !isParameterClosure && !signature.captures && rules.captures === "copies";
    if (copies) listCaptures(rewriter, signature);
    if (!decl.lifecycle && takesSelfApart(places, body)) declareDeinit(rewriter, signature.args[0]);
    if (decl.lifecycle && signature.result && signature.result.kind !== "none") takeSelf(rewriter, decl.syntax);
  }
}

/** Those from which an error can escape. A `def` that only calls `def`s that never raise is not among them. */
function raisingFunctions({ bodies }: TypedPlaces): Set<FunctionDecl> {
  const quiet = new Set(
    bodies
      .map(({ decl }) => decl)
      .filter(({ syntax, parent }) => syntax && !syntax.signature.raises && parent?.kind !== "trait"),
  );
  const escapes = (node: Expression | Statement): boolean => {
    const callee =
      node.kind === "call" && node.raised && node.callee.kind === "parameter" ? node.callee.term : undefined;
    if (
      node.kind === "raise" ||
      (node.kind === "call" && node.raised && !(callee?.kind === "function" && quiet.has(callee.head)))
    )
      return true;
    const caught: readonly unknown[] =
      node.kind === "catch" ? node.body : node.kind === "loop" ? (node.advance?.statements ?? []) : [];
    return partsOfNode(node).some((part) => !caught.includes(part) && escapes(part));
  };
  for (let count = -1; count !== quiet.size; ) {
    count = quiet.size;
    for (const { decl, statements } of bodies) if (statements.some(escapes)) quiet.delete(decl);
  }
  return new Set(bodies.map(({ decl }) => decl).filter((decl) => !quiet.has(decl)));
}

/** Whether it transfers a field out of an `owned self` for good. */
function takesSelfApart(places: TypedPlaces, { decl, args: [self] }: TypedBody): boolean {
  if (decl.parent?.kind !== "struct" || decl.isStatic || self?.role !== "own") return false;
  const fieldOf = (node: ast.Expression): string[] => {
    const base = node.kind === "attribute" ? places.targetOf(node.base) : undefined;
    return node.kind === "attribute" && base?.kind === "variable" && base.variable === self ? [node.name.text] : [];
  };
  const [taken, restored]: string[][] = [[], []];
  walk(decl.syntax?.body ?? [], (node) => {
    if (node.kind === "transfer") taken.push(...fieldOf(node.operand));
    if (node.kind === "assign") restored.push(...node.targets.flatMap(fieldOf));
  });
  return taken.some((field) => !restored.includes(field));
}

function declareDeinit(rewriter: Rewriter, { span, name }: ast.Formal): void {
  rewriter.replace({ ...span, end: name.span.start }, "deinit ");
}

function listCaptures(rewriter: Rewriter, { argsEnd }: ast.Signature): void {
  const effects = /^(\s+(raises|escaping|capturing))*/.exec(argsEnd.file.text.slice(argsEnd.end))?.[0] ?? "";
  const span = { ...argsEnd, start: argsEnd.end, end: argsEnd.end + effects.length };
  rewriter.replace(span, `${effects.replace(/\s+(escaping|capturing)/g, "")} {var}`);
}

/** An initializer that returned `Self` now fills in its `self`. */
function takeSelf(rewriter: Rewriter, { signature, body }: ast.StatementOf<"function">): void {
  const { args, argsEnd, result } = signature;
  const { text } = argsEnd.file;
  if (!result || args[0]?.convention === "out") return;
  const first = args[0] ? text.lastIndexOf("(", args[0].span.start) + 1 : argsEnd.start;
  const gap = args[0] ? (/^\s*/.exec(text.slice(first))?.[0] ?? "") : "";
  rewriter.insertBefore({ ...argsEnd, start: first }, gap ? `${gap}out self,` : args[0] ? "out self, " : "out self");
  const arrow = text.lastIndexOf("->", result.span.start);
  rewriter.replace({ ...result.span, start: text.slice(0, arrow).trimEnd().length });
  walk(body, (node) => {
    if (node.kind === "return" && node.value) {
      const { value, span } = node;
      const lines =
        value.kind === "structLiteral"
          ? value.fields.map((field) => [`self.${field.name.text} = `, field.value.span])
          : [["self = ", value.span]];
      if (node !== body.at(-1)) lines.push(["return"]);
      rewriter.replace(span, ...lines.flatMap((line, i) => (i === 0 ? line : [`\n${indentOf(span)}`, ...line])));
    }
    return node.kind !== "function";
  });
}

/** Such a variable lasted to the end of its function, so one that is used outside its block is declared further up. */
function declareAssignedVariables(places: TypedPlaces, rewriter: Rewriter, { decl, statements }: TypedBody): void {
  if (!decl.syntax) return;
  const uses = new Map<Variable, SyntaxNode[]>();
  walk(decl.syntax.body, (node) => {
    const target = node.kind === "name" ? places.targetOf(node) : undefined;
    if (target?.kind === "variable") uses.set(target.variable, [...(uses.get(target.variable) ?? []), node]);
  });
  const declared = new Set<Variable>();
  for (const statement of statements)
    someNode(statement, (node) => node.kind === "declare" && declared.add(node.variable) && false);
  const assigned = [...uses.keys()].filter(
    (variable) => variable.owner === decl && variable.role === "var" && !declared.has(variable),
  );
  const written = new Set<SyntaxNode>();
  for (const variable of assigned) {
    const [first, ...later] = uses.get(variable) ?? [];
    const chain = ancestorsOf(places, first, decl.syntax);
    const assignment = chain.find((node) => node.kind === "assign");
    const staysInBlock = (other: Variable): boolean =>
      assignment !== undefined &&
      (uses.get(other) ?? later).every(({ span }) => span.start <= endOfBlock(assignment.span));
    const targets =
      assignment?.kind === "assign"
        ? assignment.targets.flatMap((target) => (target.kind === "tuple" ? target.items : target))
        : [];
    const isNew = (target: ast.Expression): boolean =>
      assigned.some((other) => placeKey(other.span) === placeKey(target.span) && staysInBlock(other));
    if (
      assignment?.kind === "assign" &&
      assignment.targets.length === 1 &&
      targets.includes(first as ast.Expression) &&
      targets.every(isNew)
    ) {
      if (!written.has(assignment)) rewriter.insertBefore(assignment.span, "var ");
      written.add(assignment);
      continue;
    }
    const outermost = startOf(chain.at(-1) as ast.Statement);
    rewriter.insertBefore(outermost, `var ${variable.name}: ${spellType(variable.type)}\n${indentOf(outermost)}`);
    if (assignment?.kind === "assign" && assignment.type)
      rewriter.replace({ ...first.span, start: first.span.end, end: assignment.type.span.end });
  }
}

/** From the node's parent up to a statement of the function's own block. */
function ancestorsOf(places: TypedPlaces, node: SyntaxNode, fn: SyntaxNode): SyntaxNode[] {
  const parent = places.parentOf(node);
  return parent && parent !== fn ? [parent, ...ancestorsOf(places, parent, fn)] : [];
}

/** Where the first line that is indented less than this statement starts. A statement after a colon is a block alone. */
function endOfBlock(statement: Span): number {
  const { text } = statement.file;
  const indent = indentOf(statement);
  if (text[statement.start - indent.length - 1] !== "\n") return statement.end;
  const outside = new RegExp(`\\n(?!${indent})[ \\t]*[^\\s#]`, "g");
  outside.lastIndex = statement.end;
  return outside.exec(text)?.index ?? text.length;
}

/** A loop's variable was a pointer or a copy. It is now read-only unless it says which. */
function markChangedLoopItems(
  places: TypedPlaces,
  rewriter: Rewriter,
  { decl, statements }: TypedBody,
  changed: ReadonlySet<string>,
): void {
  const { loopVariables } = rulesOf({ session: places.session, scope: decl.scope });
  if (loopVariables === "borrowed") return;
  const writtenThrough = new Set<Variable>();
  // `x += 1` changes `x` under another name.
  const aliased = new Map<Variable, Expression>();
  const noteWrite = (part: Expression | Statement): boolean => {
    if (part.kind !== "variable") return false;
    writtenThrough.add(part.variable);
    const place = aliased.get(part.variable);
    return place !== undefined && someNode(place, noteWrite);
  };
  for (const statement of statements)
    someNode(statement, (node) => {
      if (node.kind === "bindPlace") aliased.set(node.variable, node.place);
      for (const place of placesChangedBy(node)) someNode(place, noteWrite);
      return false;
    });
  for (const loop of places.syntax) {
    const target = loop.kind === "for" && loop.target.kind === "name" ? places.targetOf(loop.target) : undefined;
    if (loop.kind !== "for" || target?.kind !== "variable" || target.variable.owner !== decl) continue;
    const { variable } = target;
    const refers = variable.role === "binding" || isItem(variable.type, "reference");
    if (refers ? writtenThrough.has(variable) : changed.has(placeKey(variable.span)))
      rewriter.insertBefore(loop.target.span, refers ? "ref " : "var ");
  }
}
