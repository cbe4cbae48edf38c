/** The libraries that the reference covers, and the import path of each of their files. */

import type { Edition } from "../api.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { dialectOfEdition, dialectOfLibrary, EDITIONS } from "../dialects/editions.ts";

export interface Library {
  /** Those that its reference describes. */
  readonly editions: readonly Edition[];
  /** That of the newest of them. */
  readonly dialect: Dialect;
}

/** The library of 2023 is described for each of its editions. A later one has its old names marked as deprecated. */
export function libraryOf(edition: Edition): Library {
  const dialect = dialectOfEdition(edition);
  const sharesIt = (other: Edition): boolean => dialectOfEdition(other).prelude === dialect.prelude;
  return { dialect, editions: dialect.grammar.era === "2023" ? EDITIONS.filter(sharesIt) : [edition] };
}

/** The dotted path by which programs import the module at a location, if they can. */
export function importPathOf({ dialect }: Library, location: string): string | undefined {
  if (dialectOfLibrary(location).prelude !== dialect.prelude) return undefined;
  const root = dialect.importRoots.find(({ folder }) => folder === "" || `${location}/`.startsWith(`${folder}/`));
  const names = location.slice(root?.folder.length).split("/");
  return root && [root.prefix, ...names].filter(Boolean).join(".");
}
