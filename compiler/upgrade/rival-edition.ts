/** Finds out whether a guessed edition mattered. */

import type { Edition, Project, SourceOptions } from "../api.ts";
import { DEFAULT_EDITION, dialectOfEdition } from "../dialects/editions.ts";
import { isAtHome, NEWEST_FIRST, spellingsOf } from "../driver/choose-edition.ts";
import { analyse, type Libraries } from "../driver/front-end.ts";
import { isFloat } from "../ir/types.ts";
import { describe } from "../model/describe.ts";
import { isItem } from "../model/language-items.ts";
import type { Term } from "../model/term.ts";
import type { SyntaxNode } from "../syntax/walk.ts";
import { dtypeOf, TypedPlaces } from "./typed-places.ts";

/**
 * Meanings count as different where an operator or a list has another type, or where floats are at stake, which the two
 * libraries write differently.
 */
export function rivalEdition(libraries: Libraries, project: Project, options: SourceOptions): Edition | undefined {
  const { edition: own = DEFAULT_EDITION } = project;
  const { suggests, parses } = spellingsOf(project, options);
  const ours = new TypedPlaces(analyse(libraries, project, { ...options, observe: true }));
  const [meaning, hasFloats] = [meaningOf(ours), usesFloats(ours)];
  return NEWEST_FIRST.find((edition) => {
    const changesLibrary = dialectOfEdition(edition).grammar.era !== dialectOfEdition(own).grammar.era;
    const matters = meaning !== "" || (hasFloats && changesLibrary);
    if (edition === own || !matters || !suggests(edition) || !parses(edition)) return false;
    const analysis = analyse(libraries, { ...project, edition }, { ...options, observe: true });
    if (!isAtHome(analysis.state.problems)) return false;
    return (hasFloats && changesLibrary) || meaningOf(new TypedPlaces(analysis)) !== meaning;
  });
}

function meaningOf(places: TypedPlaces): string {
  const typeOf = (node: SyntaxNode): Term | undefined => {
    // A list has no type of its own, but may give one to a variable.
    const parent = node.kind === "list" ? places.parentOf(node) : undefined;
    const declared = parent?.kind === "variable" ? places.targetOf(parent.target) : undefined;
    return declared?.kind === "variable" ? declared.variable.type : places.typeOf(node);
  };
  const changeable = places.syntax.filter(
    (node) => node.kind === "comparison" || node.kind === "list" || (node.kind === "binary" && node.operator === "/"),
  );
  return changeable.map((node) => `${node.kind} ${shapeOf(typeOf(node))}`).join();
}

/** A mask of one lane does what a `Bool` does. */
function shapeOf(type: Term | undefined): string {
  return type ? describe(type).replace("SIMD[DType.bool, 1]", "Bool").replace("FloatLiteral", "Float64") : "";
}

function usesFloats({ observations }: TypedPlaces): boolean {
  const holdsFloats = (type: Term): boolean => isItem(type, "floatLiteral") || isFloat(dtypeOf(type)?.lane ?? "bool");
  return observations.some((seen) => seen.kind === "value" && holdsFloats(seen.value.type));
}
