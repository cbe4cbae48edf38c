/** Writes out the traits that a struct had by its shape, and `Self.` before its parameters. */
import { allMethods, methodsNamed } from "../check/resolve/members.ts";
import { rulesOf } from "../check/session/context.ts";
import { conformancesOf, fieldsOf, parametersOf, signatureOf } from "../check/session/queries.ts";
import { conformanceOf } from "../check/types/conformance.ts";
import { selfType } from "../check/types/structs.ts";
import { type Entity, findDecorator, type StructDecl } from "../model/declarations.ts";
import { isItem } from "../model/language-items.ts";
import { NEVER_TYPE, traitType } from "../model/term.ts";
import { spanText } from "../source/source-file.ts";
import { removalOf } from "../syntax/outdated.ts";
import { placeOfTraits } from "../syntax/outdated-declarations.ts";
import { walk } from "../syntax/walk.ts";
import type { Rewriter } from "./rewriter.ts";
import { indentOf, startOf } from "./source-text.ts";
import type { TypedPlaces } from "./typed-places.ts";

/** The library's traits that one method was enough for. */
const TRAIT_OF_METHOD: Readonly<Record<string, string>> = {
  __len__: "Sized",
  __int__: "Intable",
  __bool__: "Boolable",
  __str__: "Writable",
  write_to: "Writable",
};

/** In a struct's own list. As bounds they have other successors. One has none. */
const RENAMED_TRAITS: Readonly<Record<string, string>> = {
  CollectionElement: "Copyable",
  CollectionElementNew: "Copyable",
  ExplicitlyCopyable: "Copyable",
  EqualityComparable: "Equatable",
  Stringable: "Writable",
  StringableRaising: "",
  Representable: "Writable",
  Destructable: "Deinitable",
};

export function rewriteStructs(places: TypedPlaces, rewriter: Rewriter): void {
  const declared = places.modules.flatMap(({ scopes }) => scopes.flatMap(({ names }) => [...names.values()]));
  for (const decl of declared) {
    if (decl.kind !== "struct") continue;
    qualifyMembers(places, rewriter, decl);
    const traits = [...replaceDecorators(places, rewriter, decl), ...traitsByShape(places, decl, declared)];
    listTraits(places, rewriter, decl, traits);
    writeThroughStr(places, rewriter, decl);
  }
}

function qualifyMembers(places: TypedPlaces, rewriter: Rewriter, decl: StructDecl): void {
  const own = parametersOf(places.session, decl);
  walk(decl.syntax.body, (node) => {
    const target = node.kind === "name" ? places.targetOf(node) : undefined;
    const isMember =
      target?.kind === "parameter"
        ? own.includes(target.parameter)
        : target?.kind === "alias" && target.parent === decl;
    if (isMember) rewriter.replace(node.span, "Self.", node.span);
  });
}

/** Gives the traits that take their place. */
function replaceDecorators({ session }: TypedPlaces, rewriter: Rewriter, decl: StructDecl): string[] {
  const [value, inRegisters] = ["value", "register_passable"].map((name) => findDecorator(decl.syntax, name));
  const fieldTypes = fieldsOf(session, decl).map(({ type }) => type.key);
  const hasFieldwise = methodsNamed(session, decl, "__init__").some(
    (init) =>
      init.syntax &&
      decl.syntax.body.includes(init.syntax) &&
      signatureOf(session, init)
        .args.map(({ type }) => type.key)
        .join() === fieldTypes.join(),
  );
  if (value)
    rewriter.replace(hasFieldwise ? removalOf(value.span).span : value.span, hasFieldwise ? "" : "@fieldwise_init");
  if (inRegisters) rewriter.replace(removalOf(inRegisters.span).span);
  if (inRegisters?.args.length) return ["TrivialRegisterPassable"];
  const copies =
    value ||
    (session.dialect.rules.implicitCopies === "all" &&
      allMethods(session, decl).some(({ lifecycle }) => lifecycle === "copy"));
  return [...(copies ? ["ImplicitlyCopyable"] : []), ...(inRegisters ? ["RegisterPassable"] : [])];
}

function traitsByShape({ session }: TypedPlaces, decl: StructDecl, declared: readonly Entity[]): string[] {
  const rules = rulesOf({ session, scope: decl.scope });
  if (!rules.predatesDeprecations && rules.abilities === "traits") return [];
  const ofLibrary = allMethods(session, decl).flatMap((method) => {
    const { raises, result } = signatureOf(session, method);
    const fits = raises === NEVER_TYPE && (method.name !== "__bool__" || isItem(result, "bool"));
    return fits && Object.hasOwn(TRAIT_OF_METHOD, method.name) ? TRAIT_OF_METHOD[method.name] : [];
  });
  const ofProject = declared.flatMap((trait) =>
    trait.kind === "trait" &&
    trait.scope.module === decl.scope.module &&
    allMethods(session, trait).length > 0 &&
    !conformancesOf(session, decl).has(trait) &&
    conformanceOf({ session }, selfType(session, decl), traitType(trait)) === "yes"
      ? trait.name
      : [],
  );
  return [...ofLibrary, ...ofProject];
}

function listTraits(places: TypedPlaces, rewriter: Rewriter, { syntax }: StructDecl, added: readonly string[]): void {
  const written = syntax.traits.map(({ trait }) => spanText(trait.span));
  const kept = syntax.traits.map(({ trait }, i) => {
    const target = places.targetOf(trait);
    const isRenamed =
      target && "span" in target && target.span.file.isLibrary && Object.hasOwn(RENAMED_TRAITS, written[i]);
    return isRenamed ? RENAMED_TRAITS[written[i]] : written[i];
  });
  const all = [...new Set([...kept, ...added])].filter(Boolean);
  const isPlain = syntax.traits.every(({ constraints, refusal }) => constraints.length === 0 && !refusal);
  if (all.join() === written.join()) return;
  const [first, last] = [syntax.traits[0]?.trait.span, syntax.traits.at(-1)?.trait.span];
  const { opener, headerEnd } = placeOfTraits(syntax);
  const at = opener === undefined ? headerEnd : opener + 1;
  if (!first || !last)
    rewriter.replace(
      { ...syntax.span, start: at, end: at },
      opener === undefined ? `(${all.join(", ")})` : all.join(", "),
    );
  else if (isPlain)
    rewriter.replace(
      { ...first, end: last.end },
      all.join(spanText({ ...first, end: last.end }).includes("\n") ? `,\n${indentOf(first)}` : ", "),
    );
  else for (const name of all.filter((each) => !kept.includes(each))) rewriter.insertBefore(first, `${name}, `);
}

/** Printing now goes through `write_to`. */
function writeThroughStr({ session }: TypedPlaces, rewriter: Rewriter, decl: StructDecl): void {
  const [method] = methodsNamed(session, decl, "__str__");
  const isNeeded =
    session.dialect.rules.implicitCopies === "all" && methodsNamed(session, decl, "write_to").length === 0;
  if (!method?.syntax || !isNeeded || signatureOf(session, method).raises !== NEVER_TYPE) return;
  const start = startOf(method.syntax);
  const [indent, inner] = [indentOf(start), indentOf(method.syntax.body[0].span)];
  const body = `${inner.length > indent.length ? inner : `${indent}    `}writer.write(self.__str__())`;
  rewriter.insertBefore(start, `def write_to(self, mut writer: Some[Writer]):\n${body}\n\n${indent}`);
}
