/** Names a ground term of the library in a way that is the same in every session. */
import { contentsOf } from "../../model/constant.ts";
import { CLOSURE, USER } from "../../model/intern.ts";
import type { Term } from "../../model/term.ts";
import type { Span } from "../../source/source-file.ts";

const known = new WeakMap<Term, string | undefined>();

export function nameOfPlace({ file, start }: Span): string {
  return `${file.path}@${start}`;
}

/** Undefined where it mentions anything that has no lasting name, such as a closure or the address of a global. */
export function lastingName(term: Term): string | undefined {
  if (term.flags & (USER | CLOSURE)) return undefined;
  if (!known.has(term)) known.set(term, spell(term));
  return known.get(term);
}

function spell(term: Term): string | undefined {
  const head = spellHead(term);
  // The length of the type of lengths has that very type.
  const args = term.kind === "constant" && term.args[0].args.includes(term) ? [] : term.args.map(lastingName);
  if (head === undefined || args.includes(undefined)) return undefined;
  return args.length === 0 ? head : `${head}[${(term.kind === "traitSet" ? args.sort() : args).join()}]`;
}

function spellHead(term: Term): string | undefined {
  switch (term.kind) {
    case "struct":
    case "trait":
    case "function":
      return `${term.kind[0]}${nameOfPlace(term.head.span)}`;
    case "raw":
    case "attribute":
      return `${term.kind[0]}${JSON.stringify(term.head)}`;
    case "list":
    case "origin":
    case "traitSet":
      return term.kind;
    case "constant": {
      const { head } = term;
      const isPlain =
        "literals" in head &&
        head.literals.every((literal) =>
          "block" in literal
            ? literal.block.kind !== "global" && literal.block.relocations.length === 0
            : !("blocks" in literal),
        );
      return isPlain ? JSON.stringify(contentsOf(head)) : undefined;
    }
    default:
      return undefined;
  }
}
