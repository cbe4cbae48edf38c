/** Copies the arguments that an earlier edition read before the call, and that may no longer overlap a `mut` one. */
import { elementsReached, reachOf } from "../check/calls/interference.ts";
import { isTrivial } from "../check/types/lifecycle.ts";
import { isItem } from "../model/language-items.ts";
import { loansOverlap } from "../model/origins.ts";
import type { Rewriter } from "./rewriter.ts";
import { asReceiver } from "./source-text.ts";
import { placeKey, type TypedPlaces } from "./typed-places.ts";

const NUMBERS = ["int", "bool", "simd", "floatLiteral"] as const;

export function copyOverlappingArguments(places: TypedPlaces, rewriter: Rewriter): void {
  for (const node of places.syntax) {
    const call = node.kind === "call" ? places.valueAt(node) : undefined;
    if (node.kind !== "call" || call?.kind !== "call") continue;
    const changed = call.args.flatMap(({ value, convention }) => (convention === "mutate" ? reachOf(value) : []));
    const read = call.args.flatMap(({ value, convention }) => (convention === "read" ? placeKey(value.span) : []));
    for (const { value: written } of changed.length > 0 ? node.args : []) {
      const value = read.includes(placeKey(written.span)) ? places.valueAt(written) : undefined;
      if (!value || NUMBERS.some((item) => isItem(value.type, item))) continue;
      const wasCopied = isTrivial(places.session, value.type) || elementsReached(value).length > 0;
      if (wasCopied && reachOf(value).some((loan) => changed.some((other) => loansOverlap(loan, other))))
        rewriter.replace(written.span, ...asReceiver(written), ".copy()");
    }
  }
}
