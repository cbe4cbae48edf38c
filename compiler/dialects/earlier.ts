/** The Mojo of 2024 and 2025: today's library under its old names, and the rules of the time. */
import type { Dialect } from "./dialect.ts";
import { GRAMMAR_24_6, GRAMMAR_25_7 } from "./grammar.ts";
import { MOJO_1_2, STD_DIALECT } from "./mojo-1.ts";

/** Without these, a list literal is a `List` and every slice a `Slice`. */
const { array: _array, contiguousSlice: _contiguousSlice, ...ITEMS } = MOJO_1_2.items;

const OBJECT = { object: "earlier/object:object" };

export const MOJO_25_7: Dialect = {
  grammar: GRAMMAR_25_7,
  prelude: "earlier/prelude",
  importRoots: [
    { folder: "earlier/modules", isFlat: true },
    { folder: "std", isFlat: true },
    { folder: "std", isFlat: true, prefix: "std" },
    { prefix: "max", folder: "std/_max" },
    { folder: "kindling" },
  ],
  items: ITEMS,
  oldNames: "earlier/names",
  extensions: "earlier/_members",
  impliedTraits: {
    write_to: "Writable",
    format_to: "Writable",
    __str__: "Writable",
    __repr__: "Writable",
    __hash__: "Hashable",
    write_bytes: "Writer",
  },
  leaks: { modules: [], inNotebooks: { Python: "python" } },
  rules: {
    ...MOJO_1_2.rules,
    def: "raising",
    declarationByAssignment: "everywhere",
    implicitCopies: "all",
    conformance: "byShape",
    integersAdapt: true,
    predatesDeprecations: true,
    keepsAddresses: true,
    masksWhereNeeded: true,
    assignmentOrder: "valueFirst",
    captures: "copies",
    defTypes: "pointers",
    overlappingArguments: "warning",
  },
};

export const MOJO_24_6: Dialect = {
  ...MOJO_25_7,
  grammar: GRAMMAR_24_6,
  items: { ...ITEMS, ...OBJECT },
  leaks: { modules: ["math", "random"], inNotebooks: { Python: "python" } },
  rules: {
    ...MOJO_25_7.rules,
    changedArguments: "copied",
    masksWhereNeeded: false,
    conversions: "lastResort",
    loopVariables: "pointers",
    loopItemsTakeBrackets: true,
    mixedListLiterals: "tuples",
  },
};

/** The dialect in which the added members are written. It does not see them, so each can rest on what it hides. */
export const MEMBERS_DIALECT: Dialect = {
  ...STD_DIALECT,
  importRoots: [...STD_DIALECT.importRoots, { prefix: "earlier", folder: "earlier" }],
};

/** The dialect of the other old names. */
export const OLD_NAMES_DIALECT: Dialect = {
  ...MEMBERS_DIALECT,
  items: { ...MEMBERS_DIALECT.items, ...OBJECT },
  extensions: MOJO_25_7.extensions,
};
