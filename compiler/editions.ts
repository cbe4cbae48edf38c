import type { Edition } from "./api.ts";

/**
 * Everything that differs between editions. The library consults this table through `@__when`,
 * `@__unless` and `kindling.feature`. What a release merely added or removed works in every edition.
 */
const EDITION_FEATURES: Readonly<Record<Edition, readonly string[]>> = {
  "0.5": [],
  "0.7": [
    "assertions_raise",
    "vectors_own_storage",
    "or_else_wraps",
    "later_formats",
    "loops_give_references",
    "python_non_iterables_are_empty",
  ],
};

export const EDITIONS = Object.keys(EDITION_FEATURES) as readonly Edition[];
export const DEFAULT_EDITION: Edition = "0.5";

export function featuresOf(edition: Edition, checked: boolean): ReadonlySet<string> {
  return new Set([...EDITION_FEATURES[edition], ...(checked ? ["checked"] : [])]);
}
