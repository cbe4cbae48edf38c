/** Finds the declarations that fill the language's roles, in the dialect of whoever asks. */

import type { Dialect } from "../../dialects/dialect.ts";
import type { Entity, FunctionDecl, StructDecl } from "../../model/declarations.ts";
import { dtypeCode } from "../../model/dtypes.ts";
import type { FunctionItem, LanguageItem, TraitItem, TypeItem } from "../../model/language-items.ts";
import type { Term } from "../../model/term.ts";
import { NONE_TYPE, scalarConstant, selfSizedScalar, structType, traitType, UNBOUND } from "../../model/term.ts";
import type { InScope } from "../session/context.ts";
import { parametersOf } from "../session/queries.ts";
import type { Session } from "../session/session.ts";
import { dialectOf } from "../session/session.ts";
import { libraryEntity } from "./lookup.ts";

function itemsOf(session: Session, { items }: Dialect): Map<string, Entity | undefined> {
  return session.answers.items.peek(items) ?? session.answers.items.set(items, new Map());
}

function itemEntity(session: Session, dialect: Dialect, item: LanguageItem): Entity | undefined {
  const known = itemsOf(session, dialect);
  if (!known.has(item)) {
    const [location, name] = dialect.items[item]?.split(":") ?? [];
    known.set(item, location ? libraryEntity(session, location, name) : undefined);
  }
  return known.get(item);
}

export function hasItem({ session, scope }: InScope, item: LanguageItem): boolean {
  return dialectOf(session, scope.module).items[item] !== undefined;
}

/** Without `args`, a struct's parameters are left unbound. */
export function itemType({ session, scope }: InScope, item: TypeItem | TraitItem, args?: readonly Term[]): Term {
  return itemTypeIn(session, dialectOf(session, scope.module), item, args);
}

/** For code that belongs to no module: in the dialect of the project. */
export function projectType(session: Session, item: TypeItem): Term {
  return itemTypeIn(session, session.dialect, item, undefined);
}

/** The struct that declares a type's members. */
export function holderOfMembers(session: Session, type: Term): Term {
  return type === NONE_TYPE && session.dialect.items.noneMembers ? projectType(session, "noneMembers") : type;
}

function itemTypeIn(session: Session, dialect: Dialect, item: LanguageItem, args: readonly Term[] | undefined): Term {
  const entity = itemEntity(session, dialect, item);
  if (entity?.kind === "trait") return traitType(entity);
  if (entity?.kind === "struct")
    return structType(
      entity,
      args ? completed(session, entity, args) : parametersOf(session, entity).map(() => UNBOUND),
    );
  if (item === "int") return scalarInt(session, dialect);
  throw new Error(`the library lacks the language item '${item}'`);
}

/** The library may give an item more parameters than the compiler knows of, if they have defaults. */
function completed(session: Session, decl: StructDecl, args: readonly Term[]): readonly Term[] {
  if (args.length >= decl.syntax.parameters.length) return args;
  return parametersOf(session, decl).map(({ defaultValue }, i) => args[i] ?? defaultValue?.() ?? UNBOUND);
}

/** The vector's length is an `Int` itself, so no alias could spell this type without needing it. */
function scalarInt(session: Session, dialect: Dialect): Term {
  const vector = itemEntity(session, dialect, "simd") as StructDecl;
  const { scalarInts } = session.answers;
  const dtype = (): Term => scalarConstant(itemTypeIn(session, dialect, "dtype", []), dtypeCode("int") ?? 0n);
  return scalarInts.peek(vector) ?? scalarInts.set(vector, selfSizedScalar(vector, dtype()));
}

/** The `SIMD` of one lane, by its name in `!pop.scalar<…>`. */
export function scalarType(context: InScope, rawName: string): Term {
  const dtype = scalarConstant(itemType(context, "dtype"), dtypeCode(rawName) ?? 0n);
  return itemType(context, "simd", [dtype, intConstant(context, 1n)]);
}

export function intConstant(context: InScope, value: bigint): Term {
  return scalarConstant(itemType(context, "int"), value);
}

export function itemFunctions({ session, scope }: InScope, item: FunctionItem): readonly FunctionDecl[] {
  const entity = itemEntity(session, dialectOf(session, scope.module), item);
  return entity?.kind === "overloads" ? entity.functions : [];
}

/** A function that generated code calls, in the dialect of the project. */
export function runtimeFunction(session: Session, item: FunctionItem): FunctionDecl {
  const entity = itemEntity(session, session.dialect, item);
  if (entity?.kind !== "overloads") throw new Error(`the library lacks the language item '${item}'`);
  return entity.functions[0];
}
