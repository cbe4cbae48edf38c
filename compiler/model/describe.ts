/** Spells terms and signatures as a user would write them. */

import { spanText } from "../source/source-file.ts";
import { type ConstantValue, stringOf } from "./constant.ts";
import type { Era } from "./declarations.ts";
import { eraOf, fieldStatements, findDecorator, qualifiedName, type StructDecl } from "./declarations.ts";
import { DTYPES } from "./dtypes.ts";
import { isItem } from "./language-items.ts";
import { ANYWHERE, ERASED_ORIGIN, INTERIOR, mutabilityOf } from "./origins.ts";
import type { Argument, Convention, Parameter, Signature } from "./signatures.ts";
import { FALSE, integerOf, isRaw, NEVER_TYPE, type Term, type TermOf, TRUE, UNBOUND } from "./term.ts";

const OPERATORS: Readonly<Record<string, string>> = {
  __add__: "+",
  __sub__: "-",
  __mul__: "*",
  __truediv__: "/",
  __floordiv__: "//",
  __mod__: "%",
  __pow__: "**",
  __lshift__: "<<",
  __rshift__: ">>",
  __and__: "&",
  __or__: "|",
  __xor__: "^",
  __eq__: "==",
  __ne__: "!=",
  __lt__: "<",
  __le__: "<=",
  __gt__: ">",
  __ge__: ">=",
};
const DEEPEST = 12;

export function describe(term: Term, depth: number = 0): string {
  if (depth > DEEPEST) return "…";
  const parts = (from: number = 0): string[] => term.args.slice(from).map((arg) => describe(arg, depth + 1));
  switch (term.kind) {
    case "invalid":
      return "<unknown>";
    case "unbound":
      return "_";
    case "reference":
      return term.head.name;
    case "struct":
      return (
        scalarName(term) ??
        withParameters(
          term.head.name,
          shownParameters(term).map(({ value }) => describe(value, depth + 1)),
        )
      );
    case "raw":
      return describeRaw(term.head, parts());
    case "trait":
      return term.head.name;
    case "functionType":
      return describeSignature("", term.head);
    case "traitSet":
      return parts().join(" & ");
    case "function": {
      const written = term.head.syntax?.signature.parameters.length ?? 0;
      const first = enclosingCount(term);
      const own = term.args.slice(first, first + written);
      return withParameters(
        qualifiedName(term.head),
        own.some((arg) => arg !== UNBOUND) ? own.map((arg) => describe(arg, depth + 1)) : [],
      );
    }
    case "invoker":
      return withParameters(parts()[0], parts(1));
    case "member":
      return withParameters(`${parts()[0]}.${term.head}`, parts(1));
    case "conforms":
      return `conforms_to(${parts().join(", ")})`;
    case "reflection":
      if (term.head !== "fieldTypes" && term.head !== "fieldNames") return `${parts()[0]}.${term.head}(…)`;
      return `reflect[${parts()[0]}].${term.head === "fieldTypes" ? "field_types" : "field_names"}()`;
    case "origin":
      return describeOrigin(term, parts(1));
    case "owner":
      return term.head.name || "a temporary";
    case "part":
      return describePart(term, parts()[0]);
    case "constant":
      return describeConstant(term.args[0], term.head);
    case "attribute":
      return term.head;
    case "list":
      return parts().join(", ");
    case "apply":
      return describeCall(term.args[0], parts(1), depth);
    case "bind":
      return withParameters(parts()[0], parts(1));
    case "field": {
      const [, type] = term.args;
      if (isItem(type, "bool")) return parts()[0];
      return `${parts()[0]}.${fieldName(type, term.head)}`;
    }
    case "element":
      return withParameters(parts()[0], parts(1));
    case "select": {
      const [condition, whenTrue, whenFalse] = parts();
      if (term.args[2] === FALSE) return `${condition} and ${whenTrue}`;
      if (term.args[1] === TRUE) return `${condition} or ${whenFalse}`;
      return `${whenTrue} if ${condition} else ${whenFalse}`;
    }
    case "aggregate":
      if (isItem(term.args[0], "bool")) return parts()[1];
      return `${parts()[0]}(${parts(1).join(", ")})`;
    case "operation":
      if (term.head.name === "pop.not") return `not ${parts()[1]}`;
      if (term.head.name === "kindling.same_type") return parts(1).join(" == ");
      return `${term.head.name}(${parts(1).join(", ")})`;
    case "fork":
      return `autotune(${parts(1).join(", ")})`;
    case "search":
      return `the best of ${parts()[1]}`;
    case "rebind":
      return parts()[0];
    case "result":
      return `the result of ${parts()[0]}`;
  }
}

function withParameters(name: string, parameters: readonly string[]): string {
  return parameters.length > 0 ? `${name}[${parameters.join(", ")}]` : name;
}

function enclosingCount({ head: { parent, enclosingParameters }, args }: TermOf<"function">): number {
  if (enclosingParameters || !parent) return enclosingParameters?.length ?? 0;
  return Math.min(args.length, parent.kind === "struct" ? parent.syntax.parameters.length : 1);
}

/** A value that square brackets would give. Its parameter is undefined while the struct's are being resolved. */
export interface ShownParameter {
  readonly value: Term;
  readonly parameter: Parameter | undefined;
}

/** A struct's parameters, with the hidden ones that each one's type put before it. */
function declaredParameters({ syntax, innerScope }: StructDecl): Parameter[] {
  const written = syntax.parameters.map(({ name }) => innerScope.names.get(name.text));
  const all = written.flatMap((entity) =>
    entity?.kind === "parameter" ? [...entity.parameter.type.free, entity.parameter] : [],
  );
  return [...new Set(all)] as Parameter[];
}

export function shownParameters({ head, args }: TermOf<"struct">): ShownParameter[] {
  const declared = declaredParameters(head);
  const all = args.map((value, i) => ({ value, parameter: declared.length === args.length ? declared[i] : undefined }));
  // No reader can name an origin that an argument's type left open, and none writes a default marked `@__usual`.
  const isNameless = (value: Term): boolean =>
    value === ERASED_ORIGIN ||
    (value.kind === "reference" && value.head.passing === "hidden" && isItem(value.head.type, "origin"));
  const isImplied = ({ value, parameter }: ShownParameter): boolean =>
    parameter?.passing === "inferred" ||
    parameter?.passing === "hidden" ||
    (value.kind === "list" && value.args.length === 0) ||
    (parameter?.defaultValue !== undefined &&
      value.kind === "struct" &&
      findDecorator(value.head.syntax, "__usual") !== undefined);
  const shown = all.filter((each) => !isNameless(each.value) && !isImplied(each));
  return shown.every(({ value }) => value === UNBOUND) ? [] : shown;
}

function fieldName(type: Term, index: number): string {
  const target = type.kind === "struct" ? fieldStatements(type.head)[index]?.target : undefined;
  return target?.kind === "name" ? target.name : `${index}`;
}

function describeOrigin(term: Term, members: readonly string[]): string {
  const prefix = mutabilityOf(term) === FALSE ? "Imm" : "Mut";
  if (term.args.includes(ANYWHERE)) return `${prefix}UnsafeAnyOrigin`;
  if (members.length > 0) return `origin_of(${members.join(", ")})`;
  return term === ERASED_ORIGIN ? "_" : prefix === "Imm" ? "ImmStaticOrigin" : "MutUntrackedOrigin";
}

function describePart({ head, args: [whole] }: TermOf<"part">, name: string): string {
  return head !== INTERIOR && whole.kind === "owner" ? `${name}.${fieldName(whole.head.type, head)}` : name;
}

function scalarName(type: TermOf<"struct">): string | undefined {
  if (!isItem(type, "simd") || integerOf(type.args[1]) !== 1n) return undefined;
  return DTYPES[Number(integerOf(type.args[0]) ?? 0)]?.scalarName;
}

/** As reflection names a type or a function: with no scalar by its alias, and with its module if that is the user's. */
export function describeInFull(term: Term, qualifiesAll: boolean = false): string {
  const inFull = (part: Term): string => describeInFull(part, qualifiesAll);
  if (term.kind === "list") return term.args.map(inFull).join(", ");
  if (term.kind !== "struct" && term.kind !== "function") return describe(term);
  const { name, scope, syntax } = term.head;
  const module = scope.module.isLibrary ? scope.module.name : scope.module.name.split(".").at(-1);
  if (term.kind === "function") {
    const formals = syntax && "signature" in syntax ? syntax.signature.args : [];
    return `${module}::${describe(term)}(${formals.flatMap(({ type }) => (type ? spanText(type.span) : [])).join()})`;
  }
  const qualified = scope.module.isLibrary && !qualifiesAll ? name : `${module}.${name}`;
  return withParameters(
    qualified,
    shownParameters(term).map(({ value }) => inFull(value)),
  );
}

export function baseNameOf(term: Term): string {
  const named = isRaw(term, "closure") ? term.args[0] : term;
  return named.kind === "struct" || named.kind === "function" ? named.head.name : describe(term);
}

function describeRaw(name: string, parts: readonly string[]): string {
  if (name === "type") return "AnyType";
  if (name === "none") return "None";
  if (name === "never") return "Never";
  if (name === "closure") return `type_of(${parts[0]})`;
  if (name === "some") return `Some[${parts[0]}]`;
  if (name === "pack" || name === "references") return `*(${parts.join(", ")})`;
  return parts.length > 0 ? `!${name}<${parts.join(", ")}>` : `__mlir_type.${name}`;
}

function describeCall(callee: Term, args: readonly string[], depth: number): string {
  if (callee.kind === "function") {
    const operator = OPERATORS[callee.head.name];
    if (operator && args.length === 2) {
      return args.map((arg) => (/^[^([]* /.test(arg) ? `(${arg})` : arg)).join(` ${operator} `);
    }
    if (callee.head.name === "__mlir_i1__") return args[0];
    if (callee.head.lifecycle === "init") return `${callee.head.parent?.name}(${args.join(", ")})`;
  }
  return `${describe(callee, depth + 1)}(${args.join(", ")})`;
}

function describeConstant(type: Term, value: ConstantValue): string {
  const item = type.kind === "struct" ? type.head.item : undefined;
  if (item === "stringLiteral") return JSON.stringify(stringOf(value) ?? "");
  if (!("literals" in value) || !value.literals.every(Array.isArray)) return `${describe(type)}(…)`;
  const lanes = (value.literals as (bigint | number)[][]).flat();
  if (type.kind === "raw" && type.head === "none") return "None";
  if (item === "bool") return lanes[0] ? "True" : "False";
  if (item === "dtype") return `DType.${DTYPES[Number(lanes[0])]?.name}`;
  const text = (item === "floatLiteral" ? lanes.slice(0, 1) : lanes)
    .map((lane) => (Number.isInteger(lane) ? `${lane}.0` : String(lane)))
    .join(", ");
  return type.kind === "raw" ||
    item === "int" ||
    item === "intLiteral" ||
    item === "floatLiteral" ||
    type.args[1]?.args[0] === type
    ? text
    : `${describe(type)}(${text})`;
}

export function describeParameter(parameter: Parameter): string {
  const name = parameter.name && `${parameter.name}: `;
  return `${parameter.isVariadic ? "*" : ""}${name}${describe(parameter.type)}`;
}

const CONVENTION_WORDS: Readonly<Record<Era, Readonly<Record<Convention, string>>>> = {
  "2023": { read: "", mutate: "inout ", own: "owned ", refer: "ref " },
  later: { read: "", mutate: "mut ", own: "var ", refer: "ref " },
};

export function describeArgument(argument: Argument): string {
  const { name, variadic, convention, type, variable } = argument;
  const era = eraOf(variable.owner);
  const word = variable.role === "dismantle" && era === "later" ? "deinit " : CONVENTION_WORDS[era][convention];
  const prefix = word + (variadic ? (variadic === "keywords" ? "**" : "*") : "");
  if (name === "self") return prefix + name;
  const shown = variadic ? (variadic === "pack" ? "*" : "") + describe(type.args[0] ?? type) : describe(type);
  return `${prefix}${name && `${name}: `}${shown}`;
}

export function describeRaising(raises: Term): string {
  return raises === NEVER_TYPE ? "" : isItem(raises, "error") ? " raises" : ` raises ${describe(raises)}`;
}

export function describeFormal(formal: Argument | Parameter): string {
  return "convention" in formal ? describeArgument(formal) : describeParameter(formal);
}

export function describeSignature(
  name: string,
  signature: Signature,
  show: typeof describeFormal = describeFormal,
): string {
  const { keyword, raises, closure, args, result, resultOrigin } = signature;
  const parameters = signature.parameters.filter((parameter) => parameter.passing !== "hidden");
  const head = withParameters(name ? `${keyword} ${name}` : keyword, parameters.map(show));
  const kind = closure === "thin" || closure === "trait" ? "" : ` ${closure}`;
  return `${head}(${args.map(show).join(", ")})${describeRaising(raises)}${kind} -> ${resultOrigin ? "ref " : ""}${describe(result)}`;
}
