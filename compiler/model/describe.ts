/** Spells terms and signatures as a user would write them. */
import { type ConstantValue, stringOf } from "./constant.ts";
import { type Argument, type Parameter, qualifiedName, type Signature } from "./declarations.ts";
import { DTYPES } from "./dtypes.ts";
import { integerOf, type Term, type TermOf, UNBOUND } from "./term.ts";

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
        scalarName(term) ?? withParameters(term.head.name, term.args.every((arg) => arg === UNBOUND) ? [] : parts())
      );
    case "raw":
      return describeRaw(term.head, parts());
    case "trait":
      return term.head.name;
    case "functionType":
      return describeSignature("", term.head);
    case "function": {
      const own = typeof term.head.signature === "object" ? term.head.signature.parameters.length : 0;
      const bound = term.args.slice(term.args.length - own).some((arg) => arg !== UNBOUND);
      return withParameters(qualifiedName(term.head), bound ? parts(term.args.length - own) : []);
    }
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
      const fields = type.kind === "struct" ? type.head.fields : undefined;
      return `${parts()[0]}.${typeof fields === "object" ? fields[term.head].name : term.head}`;
    }
    case "element":
      return withParameters(parts()[0], parts(1));
    case "select": {
      const [condition, whenTrue, whenFalse] = parts();
      return `${whenTrue} if ${condition} else ${whenFalse}`;
    }
    case "aggregate":
      return `${parts()[0]}(${parts(1).join(", ")})`;
    case "operation":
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

function scalarName(type: TermOf<"struct">): string | undefined {
  if (type.head.name !== "SIMD" || !type.head.span.file.isLibrary || integerOf(type.args[1]) !== 1n) return undefined;
  return DTYPES[Number(integerOf(type.args[0]) ?? 0)]?.scalarName;
}

function describeRaw(name: string, parts: readonly string[]): string {
  if (name === "type") return "AnyType";
  if (name === "none") return "None";
  if (name === "pack") return `*(${parts.join(", ")})`;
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
  const name = type.kind === "struct" && type.head.span.file.isLibrary ? type.head.name : "";
  if (name === "StringLiteral") return JSON.stringify(stringOf(value) ?? "");
  if (!("literals" in value) || !value.literals.every(Array.isArray)) return `${describe(type)}(…)`;
  const lanes = (value.literals as (bigint | number)[][]).flat();
  if (type.kind === "raw" && type.head === "none") return "None";
  if (name === "Bool") return lanes[0] ? "True" : "False";
  if (name === "DType") return `DType.${DTYPES[Number(lanes[0])]?.name}`;
  const text = lanes.map((lane) => (Number.isInteger(lane) ? `${lane}.0` : String(lane))).join(", ");
  return type.kind === "raw" || ["Int", "IntLiteral", "FloatLiteral"].includes(name)
    ? text
    : `${describe(type)}(${text})`;
}

export function describeParameter(parameter: Parameter): string {
  const name = parameter.name && `${parameter.name}: `;
  return `${parameter.isVariadic ? "*" : ""}${name}${describe(parameter.type)}`;
}

export function describeArgument(argument: Argument): string {
  const { name, variadic, convention, type } = argument;
  const prefix =
    (convention === "borrowed" ? "" : `${convention} `) + (variadic ? (variadic === "keywords" ? "**" : "*") : "");
  if (name === "self") return prefix + name;
  const shown = variadic ? (variadic === "pack" ? "*" : "") + describe(type.args[0] ?? type) : describe(type);
  return `${prefix}${name && `${name}: `}${shown}`;
}

export function describeSignature(name: string, signature: Signature): string {
  const parameters = signature.parameters.filter((parameter) => parameter.passing !== "inferredOnly");
  const head = withParameters(name ? `fn ${name}` : "fn", parameters.map(describeParameter));
  const effects = (signature.raises ? " raises" : "") + (signature.closure === "thin" ? "" : ` ${signature.closure}`);
  return `${head}(${signature.args.map(describeArgument).join(", ")})${effects} -> ${describe(signature.result)}`;
}
