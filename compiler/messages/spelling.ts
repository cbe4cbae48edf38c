/** Spells types, signatures and modules for a reader who does not know how the library is built. */

import { stringOf } from "../model/constant.ts";
import type { FunctionDecl, ModuleDecl } from "../model/declarations.ts";
import { eraOf } from "../model/declarations.ts";
import {
  describe,
  describeArgument,
  describeParameter,
  type ShownParameter,
  shownParameters,
} from "../model/describe.ts";
import { isItem } from "../model/language-items.ts";
import type { Argument, Parameter, Signature } from "../model/signatures.ts";
import { functionType, withArgs } from "../model/substitute.ts";
import { attribute, isRaw, NEVER_TYPE, rawType, type Term, type TermOf } from "../model/term.ts";
import type { Span } from "../source/source-file.ts";

/** The raw types that the language has names of its own for. */
const NAMED_RAW_TYPES = ["type", "none", "pack", "references", "never", "closure", "some"];
/** `describe` leaves out what lies deeper. */
const DEEPEST = 13;
const OLD_MODULES = "earlier.modules.";
/** A type with more parameters than this is spelled in brief. */
const MOST_SHOWN = 5;

/** A leading underscore is how Mojo marks a name as private, and two mark a special method. */
export function isPrivateName(name: string): boolean {
  return /^_[^_]/.test(name);
}

export function isLibrarySecret({ name, span }: { readonly name: string; readonly span: Span }): boolean {
  return span.file.isLibrary && isPrivateName(name);
}

function isPrimitiveType(type: Term): boolean {
  return type.kind === "raw" && !NAMED_RAW_TYPES.includes(type.head);
}

export function spell(term: Term): string {
  return describe(inPlainWords(term));
}

/** Puts words in place of raw types and the library's private ones. An `attribute` is described as its text. */
export function inPlainWords(term: Term, depth: number = 0): Term {
  if (depth > DEEPEST) return term;
  if (term.kind === "functionType") return functionType(signatureInPlainWords(term.head, depth + 1));
  if (term.kind === "raw" && isPrimitiveType(term)) return attribute(rawTypeInWords(term));
  if ((term.kind === "struct" || term.kind === "trait") && isLibrarySecret(term.head)) {
    const words = term.head.name.slice(1).split(/(?=[A-Z])/);
    return attribute(words.join(" ").toLowerCase());
  }
  if (term.kind === "member" && isPrivateName(term.head)) return attribute("…");
  if (term.kind === "constant") return constantInBrief(term);
  const shown = term.kind === "struct" ? shownParameters(term) : [];
  if (
    term.kind === "struct" &&
    shown.flatMap(({ value }) => (value.kind === "list" ? value.args : value)).length > MOST_SHOWN
  )
    return attribute(`${term.head.name}[${parametersInBrief(shown, depth + 1).join(", ")}]`);
  const args = term.args.map((arg) => inPlainWords(arg, depth + 1));
  return args.every((arg, i) => arg === term.args[i]) ? term : withArgs(term, args);
}

/** Text is quoted. A value that cannot be written out goes by the bare name of its struct. */
function constantInBrief(term: TermOf<"constant">): Term {
  const [type] = term.args;
  const text = isItem(type, "string") ? stringOf(term.head) : undefined;
  if (text !== undefined) return attribute(JSON.stringify(text));
  if (type.kind !== "struct" || isItem(type, "simd") || type.args.length === 0) return term;
  const isEmpty = "literals" in term.head && term.head.literals.length === 0;
  return attribute(isEmpty ? `${spell(type)}()` : `${type.head.name}(…)`);
}

/** Leaves out what has its default, and so names what follows that. A long list loses its middle. */
function parametersInBrief(shown: readonly ShownParameter[], depth: number): string[] {
  const spellValue = (value: Term): string => describe(inPlainWords(value, depth));
  let hasGap = false;
  return shown.flatMap(({ value, parameter }) => {
    if (value.kind === "list") {
      const items = value.args.map(spellValue);
      return items.length > MOST_SHOWN ? [...items.slice(0, MOST_SHOWN - 2), "…", ...items.slice(-1)] : items;
    }
    const isDefault = parameter?.defaultValue?.().key === value.key;
    hasGap ||= isDefault;
    return isDefault
      ? []
      : `${hasGap || parameter?.passing === "keywordOnly" ? `${parameter?.name}=` : ""}${spellValue(value)}`;
  });
}

function rawTypeInWords({ head, args }: TermOf<"raw">): string {
  const parts = args.map(spell);
  if (head === "pointer") return `raw pointer to ${parts[0]}`;
  if (head === "simd") return `raw vector of ${parts[0]} × ${parts[1]}`;
  if (head === "array") return `raw array of ${parts[0]} × ${parts[1]}`;
  return parts.length > 0 ? `raw ${head} of ${parts.join(", ")}` : `raw ${head}`;
}

/** `Some[Trait]` stands for a parameter that has no name of its own. */
function withImpliedBound(argument: Argument, { parameters }: Signature): Argument {
  const { type } = argument;
  const isImplied = type.kind === "reference" && type.head.passing === "hidden" && parameters.includes(type.head);
  return isImplied ? { ...argument, type: rawType("some", [type.head.type]) } : argument;
}

export function signatureInPlainWords(signature: Signature, depth: number = 0): Signature {
  const plain = <Part extends { readonly type: Term }>(part: Part): Part => ({
    ...part,
    type: inPlainWords(part.type, depth),
  });
  return {
    ...signature,
    parameters: signature.parameters.map(plain),
    args: signature.args
      .filter((argument) => !isLibrarySecret(argument))
      .map((argument) => withImpliedBound(argument, signature))
      .map(plain),
    result: inPlainWords(signature.result, depth),
  };
}

export function isDef(decl: FunctionDecl | undefined): boolean {
  return decl?.syntax?.signature.keyword === "def";
}

/** As its declaration would be written, without what that implies. A function value has no `decl`. */
export function spellSignature(name: string, signature: Signature, decl: FunctionDecl | undefined): string {
  const { parameters, args, result, raises, closure } = signatureInPlainWords(signature);
  const shown = spellParameters(parameters);
  const isLater = decl !== undefined && eraOf(decl) === "later";
  const isDynamic = isDef(decl) && !isLater;
  const head = `${isDef(decl) || isLater ? "def" : "fn"} ${name}${shown && `[${shown}]`}`;
  const isInRegisters = decl?.syntax?.signature.result !== undefined;
  const setsSelf = decl?.lifecycle !== undefined && decl.lifecycle !== "destroy" && !isInRegisters;
  const list = [
    ...(setsSelf ? [isLater ? "out self" : "inout self"] : []),
    ...args.flatMap((argument, i) => {
      const opensKeywords =
        argument.passing === "keywordOnly" &&
        !argument.variadic &&
        !args[i - 1]?.variadic &&
        args[i - 1]?.passing !== "keywordOnly";
      return [...(opensKeywords ? ["*"] : []), spellArgument(argument, isDynamic)];
    }),
  ];
  const effects =
    (raises === NEVER_TYPE || isDynamic ? "" : isItem(raises, "error") ? " raises" : ` raises ${spell(raises)}`) +
    (closure === "thin" || closure === "trait" ? "" : ` ${closure}`);
  const isResultImplied = setsSelf || (isDynamic ? !decl?.syntax?.signature.result : isRaw(result, "none"));
  return `${head}(${list.join(", ")})${effects}${isResultImplied ? "" : ` -> ${describe(result)}`}`;
}

function spellParameters(parameters: readonly Parameter[]): string {
  return parameters
    .filter((parameter) => parameter.passing !== "hidden" && !isLibrarySecret(parameter))
    .map(
      (parameter) =>
        describeParameter({ ...parameter, type: inPlainWords(parameter.type) }) +
        (parameter.defaultValue ? " = …" : ""),
    )
    .join(", ");
}

function spellArgument(argument: Argument, isOfDef: boolean): string {
  const isImplied = isOfDef && argument.convention === "own";
  return (
    describeArgument(isImplied ? { ...argument, convention: "read" } : argument) + (argument.defaultValue ? " = …" : "")
  );
}

/** An overload that only the library is meant to call: it takes a raw value, or needs a private argument. */
export function isInternalOverload(decl: FunctionDecl | undefined, { args }: Signature): boolean {
  const isInternal = (argument: Argument): boolean =>
    !argument.defaultValue && (isPrimitiveType(argument.type) || isPrivateName(argument.name));
  return (decl?.span.file.isLibrary ?? false) && args.some(isInternal);
}

/** As it is imported: the library keeps some modules in a private folder that imports do not name. */
export function spellModule({ name, isLibrary }: ModuleDecl): string {
  if (isLibrary && name.startsWith(OLD_MODULES)) return name.slice(OLD_MODULES.length);
  const [folder, ...rest] = name.split(".");
  return isLibrary && isPrivateName(folder) && rest.length > 0 ? rest.join(".") : name;
}
