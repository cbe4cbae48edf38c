/** The table of editions. An edition exists only because some text changed its meaning. */

import type { Edition } from "../api.ts";
import type { Dialect } from "./dialect.ts";
import { MEMBERS_DIALECT, MOJO_24_6, MOJO_25_7, OLD_NAMES_DIALECT } from "./earlier.ts";
import { MOJO_1_2, STD_DIALECT } from "./mojo-1.ts";
import { MOJO_0_5, MOJO_0_7 } from "./mojo-2023.ts";

interface Row {
  readonly dialect: Dialect;
  /** How editions that share a library differ in it, through `@__when`, `@__unless` and `kindling.feature`. */
  readonly features: readonly string[];
}

const TABLE: Readonly<Record<Edition, Row>> = {
  "0.5": { dialect: MOJO_0_5, features: [] },
  "0.7": {
    dialect: MOJO_0_7,
    features: [
      "assertions_raise",
      "vectors_own_storage",
      "or_else_wraps",
      "later_formats",
      "signed_bytes_compare",
      "python_objects_are_sized",
      "python_non_iterables_are_empty",
    ],
  },
  "24.6": { dialect: MOJO_24_6, features: ["vectors_own_storage", "of_2024"] },
  "25.7": { dialect: MOJO_25_7, features: ["vectors_own_storage"] },
  "1.2": { dialect: MOJO_1_2, features: ["vectors_own_storage", "text_has_units"] },
};

/** The folders of the library that are written in today's Mojo. */
const LIBRARY_DIALECTS: readonly (readonly [RegExp, Dialect])[] = [
  [/^(std|kindling)(\/|$)/, STD_DIALECT],
  [/^earlier\/_members(\/|$)/, MEMBERS_DIALECT],
  [/^earlier(\/|$)/, OLD_NAMES_DIALECT],
];

export { DEFAULT_EDITION, EDITIONS } from "./api.ts";

export function dialectOfEdition(edition: Edition): Dialect {
  return TABLE[edition].dialect;
}

/** A module of the library is written in one dialect, whatever program uses it. */
export function dialectOfLibrary(location: string): Dialect {
  return LIBRARY_DIALECTS.find(([folder]) => folder.test(location))?.[1] ?? MOJO_0_5;
}

export function isOfOldNames(location: string): boolean {
  return [MEMBERS_DIALECT, OLD_NAMES_DIALECT].includes(dialectOfLibrary(location));
}

export function featuresOf(edition: Edition, checked: boolean): ReadonlySet<string> {
  return new Set([...TABLE[edition].features, ...(checked ? ["checked"] : [])]);
}
