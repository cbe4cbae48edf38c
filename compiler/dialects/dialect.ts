/** All that differs between the Mojo of one module and of another. Only `syntax` and `check` read it. */
import type { LanguageItem } from "../model/language-items.ts";
import type { Grammar } from "./grammar.ts";

export interface Dialect {
  readonly grammar: Grammar;
  /** The library's module whose names need no import. */
  readonly prelude: string;
  /** Where absolute imports find the library, in order. */
  readonly importRoots: readonly ImportRoot[];
  /** Each as `location:name`. The compiler makes `int` of `simd` where a library has none. */
  readonly items: Readonly<Partial<Record<LanguageItem, string>>>;
  /** The library's module of names that come before those of whatever library module they are asked of. */
  readonly oldNames?: string;
  /** By method: the trait of the prelude that a struct has for declaring it. */
  readonly impliedTraits?: Readonly<Record<string, string>>;
  /** The library's module that holds, under a struct's or trait's name, further members that this dialect sees on it. */
  readonly extensions?: string;
  /** What programs could use without importing it. */
  readonly leaks?: Leaks;
  readonly rules: Rules;
}

/** Where there are any, `from module import name` also lets the program name `module`. */
export interface Leaks {
  readonly modules: readonly string[];
  /** The module of each name that a file with cells has imported for it. */
  readonly inNotebooks: Readonly<Record<string, string>>;
}

export interface ImportRoot {
  readonly folder: string;
  /** The first name of the paths that lead here, if they have one. */
  readonly prefix?: string;
  /** What a path that finds a module here is told to put in front. */
  readonly missingPrefix?: string;
  /** A path that leads nowhere here ends at the last module that it reaches, which then stands for its submodules. */
  readonly isFlat?: boolean;
}

export interface Rules {
  /** A `raising` function may raise. A `dynamic` one also owns its arguments, and takes what has no type as an `object`. */
  readonly def: "dynamic" | "raising" | "plain";
  /** What it is for a `def` to change an argument that has no convention. */
  readonly changedArguments: "copied" | "refused";
  /** Where assigning to a new name declares it. `outdated` is everywhere, with a warning. */
  readonly declarationByAssignment: "dynamicFunctions" | "everywhere" | "outdated";
  /**
   * Which initializers convert implicitly: any that one argument can call, or those marked `@implicit`. With `lastResort`, the
   * others do too where nothing else fits.
   */
  readonly conversions: "unmarked" | "marked" | "lastResort";
  /** What lets a struct be copied and moved: having the methods, or its traits. */
  readonly abilities: "methods" | "traits";
  /** Which of the types that can be copied are copied implicitly. The project's rule holds for the library's types too. */
  readonly implicitCopies: "all" | "marked";
  /** Whether a struct conforms only to the traits that it lists, or to any whose methods it has. */
  readonly conformance: "declared" | "byShape";
  /** Whether an `Int` converts to any scalar, and so says little about a parameter. */
  readonly integersAdapt: boolean;
  /** Whether what the library has deprecated since is used without a warning. */
  readonly predatesDeprecations: boolean;
  /** Whether vectors compare lane by lane in a function that has errors otherwise. */
  readonly masksWhereNeeded: boolean;
  /** Whether a pointer to an argument outlives the call unseen, so that what Mojo passes by address must be passed so. */
  readonly keepsAddresses: boolean;
  /** Whether traits may hold default methods and associated members. */
  readonly traitsProvide: boolean;
  /** What a loop's variable is, unless it says: the value that `__next__` gives, a read-only name for that, or a name that `[]` may follow and change. */
  readonly loopVariables: "owned" | "borrowed" | "pointers";
  /** Whether `item[]` reads a loop's variable even where that holds the item itself. */
  readonly loopItemsTakeBrackets: boolean;
  /** What `[a, b]` is where its items have no type in common, and none is expected. */
  readonly mixedListLiterals: "tuples" | "refused";
  /** Whether an assignment evaluates its value or its target's subscripts first. */
  readonly assignmentOrder: "valueFirst" | "targetFirst";
  /** What a nested function that is no `@parameter` closure captures: copies, or what its capture list says. */
  readonly captures: "copies" | "listed";
  /** What a `def` type without effects is: the type of function pointers, or a trait. */
  readonly defTypes: "pointers" | "traits";
  /** What it is to pass one value both as mutable and as another argument. */
  readonly overlappingArguments: "warning" | "error";
  /** What it is to leave the value of an expression unused in a function. */
  readonly unusedResults: "allowed" | "warning";
  /** Whether an error in a function of an imported package stops a program that never calls it. */
  readonly packages: "checkedWhole" | "checkedAsUsed";
  /** In which order the values that die at one point are destroyed. */
  readonly destruction: "oldestFirst" | "newestFirst";
  /** How overloads of equal cost are told apart. */
  readonly overloadTies: "mutableFirst" | "closestConvention";
}
