/** The libraries that the reference covers, and the import path of each of their files. */

import type { Edition } from "../api.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { dialectOfEdition, dialectOfLibrary, EDITIONS, isOfOldNames } from "../dialects/editions.ts";

export interface Library {
  /** Those that its reference describes. */
  readonly editions: readonly Edition[];
  /** That of the newest of them. */
  readonly dialect: Dialect;
}

/** Editions with one prelude are described together. */
export function libraryOf(edition: Edition): Library {
  const dialect = dialectOfEdition(edition);
  const sharesIt = (other: Edition): boolean => dialectOfEdition(other).prelude === dialect.prelude;
  return { dialect, editions: EDITIONS.filter(sharesIt) };
}

/** The dotted path by which programs import the module at a location, if they can. */
export function importPathOf({ dialect }: Library, location: string): string | undefined {
  // These are reached only through the prelude, so their paths serve just to follow imports.
  if (dialect.extensions)
    return isOfOldNames(location) ? location.replaceAll("/_", "/").replaceAll("/", ".") : undefined;
  if (dialectOfLibrary(location).prelude !== dialect.prelude || isOfOldNames(location)) return undefined;
  const root = dialect.importRoots.find(({ folder }) => folder === "" || `${location}/`.startsWith(`${folder}/`));
  const names = location.slice(root?.folder.length).split("/");
  return root && [root.prefix, ...names].filter(Boolean).join(".");
}
