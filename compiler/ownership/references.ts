/** A library `Reference` keeps alive whatever it was made from, for as long as it is in use. */
import { isKnownType } from "../check/lookup.ts";
import { type FlowFunction, isPlaceOperand, operandsOf, type Place, targetOf } from "../flow/flow.ts";
import type { Variable } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";

/** For each variable that holds references: the places that any of its values was made from. */
export function findReferents(flow: FlowFunction): ReadonlyMap<Variable, ReadonlySet<Place>> {
  const referents = new Map<Variable, Set<Place>>();
  for (const block of flow.blocks) {
    for (const node of [...block.instructions, block.terminator]) {
      const target = targetOf(node);
      if (!target || target.pointee || !holdsReference(target.type)) continue;
      const places = referents.get(target.variable) ?? new Set();
      referents.set(target.variable, places);
      for (const { kind, place } of operandsOf(node).filter(isPlaceOperand)) {
        if (kind !== "take" || holdsReference(place.type)) places.add(place);
      }
    }
  }
  // A set's iterator also visits what is added meanwhile, so each ends up closed.
  for (const places of referents.values()) {
    for (const place of places) {
      for (const further of [...place.keep, ...(referents.get(place.variable) ?? [])]) places.add(further);
    }
  }
  return referents;
}

function holdsReference(type: Term): boolean {
  if (isKnownType(type, "Reference")) return true;
  return (type.kind === "struct" || type.kind === "list") && type.args.some(holdsReference);
}
