/** Orders the library's names by how well they answer a search. */

export interface IndexedName {
  readonly name: string;
  /** The struct or trait, for a member. */
  readonly owner?: string;
  /** Absent for a module itself. */
  readonly module?: string;
  readonly kind: string;
  /** From the reference's folder. */
  readonly address: string;
}

export function fullName({ owner, name }: IndexedName): string {
  return owner ? `${owner}.${name}` : name;
}

/** Best first: by the kind of match, then what a module declares before members, then the shorter name. */
export function rankNames(names: readonly IndexedName[], typed: string): IndexedName[] {
  const query = typed.trim().replace(/\s+/g, ".");
  if (query === "") return [];
  return names
    .map((entry) => ({ entry, match: Math.min(...spellingsOf(entry, query).map((text) => matchOf(text, query))) }))
    .filter(({ match }) => Number.isFinite(match))
    .sort(
      (a, b) =>
        a.match - b.match ||
        Number("owner" in a.entry) - Number("owner" in b.entry) ||
        fullName(a.entry).length - fullName(b.entry).length,
    )
    .map(({ entry }) => entry);
}

/** A search with a dot in it may name the owner or the module too. */
function spellingsOf(entry: IndexedName, query: string): string[] {
  return query.includes(".") ? [fullName(entry), `${entry.module ?? ""}.${fullName(entry)}`] : [entry.name];
}

/** Lower is better, and infinity is no match. */
function matchOf(name: string, query: string): number {
  if (name === query) return 0;
  const at = name.toLowerCase().indexOf(query.toLowerCase());
  if (at < 0) return Number.POSITIVE_INFINITY;
  if (at === 0) return name.length === query.length ? 1 : 2;
  const startsWord = /[._].|[a-z\d][A-Z]/.test(name.slice(at - 1, at + 1));
  return startsWord ? 3 : 4;
}
