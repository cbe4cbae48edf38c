/** Finds out whether a guessed edition mattered. */

import type { Edition, Project, SourceOptions } from "../api.ts";
import { DEFAULT_EDITION, dialectOfEdition } from "../dialects/editions.ts";
import { isFloat } from "../ir/types.ts";
import { describe } from "../model/describe.ts";
import { isItem } from "../model/language-items.ts";
import type { Term } from "../model/term.ts";
import { someNode } from "../model/typed-tree.ts";
import { dtypeOf, placeKey, TypedPlaces } from "../upgrade/typed-places.ts";
import { isAtHome, NEWEST_FIRST, spellingsOf } from "./choose-edition.ts";
import { analyse, type Libraries } from "./front-end.ts";

/**
 * Meanings count as different where an operator or a list has another type, or where floats are at stake, which the two
 * libraries write differently.
 */
export function rivalEdition(libraries: Libraries, project: Project, options: SourceOptions): Edition | undefined {
  const { edition: own = DEFAULT_EDITION } = project;
  const { suggests, parses } = spellingsOf(project, options);
  const ours = new TypedPlaces(analyse(libraries, project, options));
  const [meaning, hasFloats] = [meaningOf(ours), usesFloats(ours)];
  return NEWEST_FIRST.find((edition) => {
    const changesLibrary = dialectOfEdition(edition).grammar.era !== dialectOfEdition(own).grammar.era;
    const matters = meaning !== "" || (hasFloats && changesLibrary);
    if (edition === own || !matters || !suggests(edition) || !parses(edition)) return false;
    const analysis = analyse(libraries, { ...project, edition }, options);
    if (!isAtHome(analysis.state.problems)) return false;
    return (hasFloats && changesLibrary) || meaningOf(new TypedPlaces(analysis)) !== meaning;
  });
}

function meaningOf(places: TypedPlaces): string {
  const changeable = places.syntax.filter(
    (node) => node.kind === "comparison" || node.kind === "list" || (node.kind === "binary" && node.operator === "/"),
  );
  return changeable.map(({ span }) => `${placeKey(span)} ${shapeOf(places.typeAt(span))}`).join();
}

/** A mask of one lane does what a `Bool` does. */
function shapeOf(type: Term | undefined): string {
  return type ? describe(type).replace("SIMD[DType.bool, 1]", "Bool").replace("FloatLiteral", "Float64") : "";
}

function usesFloats({ statements }: TypedPlaces): boolean {
  const holdsFloats = (type: Term): boolean => isItem(type, "floatLiteral") || isFloat(dtypeOf(type)?.lane ?? "bool");
  return statements.some((statement) => someNode(statement, (node) => "type" in node && holdsFloats(node.type)));
}
