/** The roles that a library fills for the language. A dialect says which declaration fills each. */
import type { Term } from "./term.ts";

export type TypeItem =
  | "bool"
  | "dtype"
  | "simd"
  /** The type of indices and of integer literals at run time. */
  | "int"
  | "intLiteral"
  | "floatLiteral"
  | "stringLiteral"
  /** A literal's type with its value in it: what `IntLiteral[7]` means. */
  | "valuedLiteral"
  | "string"
  | "error"
  /** The type of what a dynamic function leaves untyped. */
  | "object"
  /** Holds the methods and traits of `None`, which is a raw type. */
  | "noneMembers"
  /** There is only one, so naming it changes nothing. */
  | "addressSpace"
  | "slice"
  /** A slice that is written without a step. */
  | "contiguousSlice"
  | "optional"
  /** Stands for its target wherever it will not do itself. */
  | "reference"
  | "origin"
  | "stopIteration"
  /** What `@inline` takes. */
  | "inlineLevel"
  | "tuple"
  /** `[a, b]`, in a dialect where that is a tuple of its own kind. */
  | "listLiteral"
  /** What `[a, b]` makes where no other type is expected. */
  | "array"
  | "list"
  | "set"
  | "dict"
  | "template"
  /** `*values: T`. */
  | "variadicList"
  /** The same, where the function may change the elements. */
  | "variadicPlaces"
  /** The same, where the function owns the elements and may move them out. */
  | "variadicOwned"
  /** `*values: *Ts`. Without it, that is a raw pack. */
  | "variadicPack"
  /** `**values: T`, as two variadic lists. */
  | "keywordArguments"
  /** `**values: T`, as a collection that the function owns. */
  | "keywordDict";

export type TraitItem =
  | "anyType"
  | "copyable"
  | "implicitlyCopyable"
  | "movable"
  | "deinitable"
  | "registerPassable"
  | "trivial"
  /** Its values are one of several named cases. */
  | "enumLike";

/** What the compiler calls on a program's behalf. */
export type FunctionItem =
  | "allocate"
  | "free"
  | "reportUnhandled"
  | "leaveFunction"
  | "raisedImplicitly"
  | "print"
  | "pythonName"
  | "pythonCell"
  | "assertionFailed"
  | "targetField"
  | "targetFeature"
  | "forget"
  | "verifyLength";

export type LanguageItem = TypeItem | TraitItem | FunctionItem;

export function isItem(type: Term, item: TypeItem): boolean {
  return type.kind === "struct" && type.head.item === item;
}
