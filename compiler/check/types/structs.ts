/** The parts of a struct type, with its parameters filled in. */

import { stringValue } from "../../model/constant.ts";
import type { AliasDecl, StructDecl, TraitDecl } from "../../model/declarations.ts";
import { findDecorator } from "../../model/declarations.ts";
import { SYMBOLIC } from "../../model/intern.ts";
import { isItem } from "../../model/language-items.ts";
import type { Bindings } from "../../model/substitute.ts";
import { bindingsOf, substitute } from "../../model/substitute.ts";
import type { Term, TermOf } from "../../model/term.ts";
import {
  constant,
  FALSE,
  hasUnbound,
  integerOf,
  list,
  reference,
  reflection,
  scalarConstant,
  select,
  structType,
  TRUE,
  UNBOUND,
} from "../../model/term.ts";
import { membersOf } from "../resolve/members.ts";
import type { Assuming } from "../session/context.ts";
import {
  conformancesOf,
  decoratorTypes,
  extendedBy,
  fieldsOf,
  meaningOfAlias,
  parametersOf,
} from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { fold } from "./fold.ts";

/** The type as its own methods see it. */
export function selfType(session: Session, decl: StructDecl): TermOf<"struct">;
export function selfType(session: Session, decl: StructDecl | TraitDecl): Term;
export function selfType(session: Session, decl: StructDecl | TraitDecl): Term {
  const parameters = parametersOf(session, decl).map(reference);
  const extended = decl.kind === "struct" && decl.syntax.isExtension ? extendedBy(session, decl) : undefined;
  if (extended?.kind === "struct")
    return structType(
      extended.head,
      extended.args.map((arg, i) => (arg === UNBOUND ? parameters[i] : arg)),
    );
  return decl.kind === "trait" ? parameters[0] : structType(decl, parameters);
}

export function structBindings(session: Session, type: TermOf<"struct">): Bindings {
  return bindingsOf(parametersOf(session, type.head), type.args);
}

export function fieldTypes(session: Session, type: TermOf<"struct">): Term[] {
  const bindings = structBindings(session, type);
  return fieldsOf(session, type.head).map((field) => fold(session, substitute(field.type, bindings)));
}

export function fieldTypeAt(session: Session, type: TermOf<"struct">, index: number): Term {
  return fold(session, substitute(fieldsOf(session, type.head)[index].type, structBindings(session, type)));
}

const DEEPEST_NESTING = 16;

/** A struct that contains itself is reported elsewhere; here it has no fields, which ends the search. */
export function overFields<Result>(session: Session, type: TermOf<"struct">, ask: (fields: Term[]) => Result): Result {
  const { nesting } = session.answers;
  const depth = nesting.get(type.head) ?? 0;
  nesting.set(type.head, depth + 1);
  try {
    return ask(depth > DEEPEST_NESTING ? [] : fieldTypes(session, type));
  } finally {
    if (depth === 0) nesting.delete(type.head);
    else nesting.set(type.head, depth);
  }
}

/** Exists only at compile time, as an `IntLiteral` does. */
export function isNonmaterializable(type: Term): boolean {
  return type.kind === "struct" && findDecorator(type.head.syntax, "nonmaterializable") !== undefined;
}

/** The run-time type that stands in for a compile-time-only one; any other type as it is. */
export function materializedType(session: Session, type: Term): Term {
  return (type.kind === "struct" ? decoratorTypes(session, type.head, "nonmaterializable")[0] : undefined) ?? type;
}

/** Whether the language's own literals have this type. */
export function isLiteralType(type: Term): boolean {
  return (["intLiteral", "floatLiteral", "stringLiteral", "listLiteral"] as const).some((item) => isItem(type, item));
}

/** The value with which a struct meets a trait's member: its own, or else the trait's. Undefined if it has neither. */
export function resolveMember(
  session: Session,
  { head: name, args: [type, ...given] }: TermOf<"member">,
): Term | undefined {
  if (type.kind !== "struct") return undefined;
  const own = parametersOf(session, type.head).findIndex((parameter) => parameter.name === name);
  const alias = findAlias(session, type.head, name);
  if (!alias) return own < 0 ? undefined : type.args[own];
  const { parameters, value } = meaningOfAlias(session, alias, alias.span);
  const outer = alias.parent?.kind === "trait" ? [type] : type.args;
  // A struct may leave out the inferred parameters that a trait's member begins with.
  const values = parameters.map((_, i) => given[given.length - parameters.length + i] ?? UNBOUND);
  const all = [...parametersOf(session, alias.parent ?? type.head), ...parameters];
  return value && substitute(value, bindingsOf(all, [...outer, ...values]));
}

/** A struct's own alias, or the one that the most refined of its traits provides. */
export function findAlias(session: Session, decl: StructDecl, name: string): AliasDecl | undefined {
  const own = membersOf(session, decl).get(name);
  if (own) return own.kind === "alias" ? own : undefined;
  return aliasesOfTraits(session, [...conformancesOf(session, decl).keys()], name).find(({ syntax }) => syntax.value);
}

export function aliasesOfTraits(session: Session, traits: readonly TraitDecl[], name: string): AliasDecl[] {
  return mostRefinedFirst(session, traits).flatMap((trait) => {
    const member = membersOf(session, trait).get(name);
    return member?.kind === "alias" ? member : [];
  });
}

export function mostRefinedFirst(session: Session, traits: readonly TraitDecl[]): TraitDecl[] {
  return traits.toSorted((a, b) => conformancesOf(session, b).size - conformancesOf(session, a).size);
}

/** Undefined while the type or the lists that it asks about are not known. */
export function resolveReflection(session: Session, question: TermOf<"reflection">): Term | undefined {
  const {
    head,
    args: [type, itemType],
  } = question;
  if (head !== "fieldTypes" && head !== "fieldNames") return resolveListQuestion(question);
  if (type.kind !== "struct" && type.flags & SYMBOLIC) return undefined;
  if (type.kind !== "struct") return list([]);
  if (head === "fieldTypes") return list(fieldTypes(session, type));
  return list(fieldsOf(session, type.head).map(({ name }) => constant(itemType, stringValue(name))));
}

/** The `__extension` blocks that apply to a type. Those for it alone come before those for its whole struct. */
export function extensionsOf(session: Session, type: TermOf<"struct">): StructDecl[] {
  const isGeneral = (extension: StructDecl): boolean => hasUnbound(extendedBy(session, extension));
  return session.project.extensions
    .filter((extension) => {
      const extended = extendedBy(session, extension);
      return (
        extended.head === type.head && extended.args.every((arg, i) => arg === UNBOUND || arg.key === type.args[i].key)
      );
    })
    .sort((a, b) => Number(isGeneral(a)) - Number(isGeneral(b)));
}

function resolveListQuestion({ head, args: [subject, other, third] }: TermOf<"reflection">): Term | undefined {
  const { kind, args: items } = subject;
  if (head === "indices")
    return list(Array.from({ length: Number(integerOf(subject)) }, (_, i) => scalarConstant(items[0], BigInt(i))));
  if (kind !== "list") return undefined;
  if (head === "reversed") return list(items.toReversed());
  if (head === "sliced") {
    const [start, end] = [other, third].map(integerOf);
    return start === undefined || end === undefined ? undefined : list(items.slice(Number(start), Number(end)));
  }
  if (other.kind !== "functionType") return other.kind === "list" ? list([...items, ...other.args]) : undefined;
  const { parameters, result } = other.head;
  /** A mapping may take the position as well. */
  const applied = (values: readonly Term[], position: number): Term => {
    const index = parameters.slice(values.length).map(({ type }) => scalarConstant(type, BigInt(position)));
    return substitute(result, bindingsOf(parameters, [...values, ...index]));
  };
  if (head === "reduced") return items.reduce((total, item, i) => applied([total, item], i), third);
  const mapped = items.map((item, i) => applied([item], i));
  if (head === "filtered")
    return mapped.reduce(
      (kept, isKept, i) => reflection("joined", [kept, select(isKept, list([items[i]]), list([]))]),
      list([]),
    );
  if (head === "all") return mapped.reduce((all, next) => select(all, next, FALSE), TRUE);
  return head === "any" ? mapped.reduce((any, next) => select(any, TRUE, next), FALSE) : list(mapped);
}

/** Whether the project's extensions may change what converts to what. The library, which projects share, sees none. */
export function seesAddedInitializers({ session, scope }: Assuming): boolean {
  const addsSome = (extension: StructDecl): boolean => membersOf(session, extension).has("__init__");
  return !scope?.module.isLibrary && session.project.extensions.some(addsSome);
}
