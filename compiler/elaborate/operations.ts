import type { Value } from "../ir/ir.ts";
import { notOneOperand, operationRefused, wrongAttributeKind } from "../messages/primitives.ts";
import { stringOf } from "../model/constant.ts";
import { integerOf, NONE_TYPE, type Term } from "../model/term.ts";
import { ElaborationError } from "./failure.ts";
import { layoutOf } from "./layout.ts";
import type { Lowering } from "./primitives/primitive.ts";
import { PRIMITIVES } from "./primitives/table.ts";
import type { Site } from "./site.ts";
import { type Located, readValues, writeValues } from "./storage.ts";

/** Lowers a primitive by its entry in the table. An attribute that was left out reads as the type `None`. */
export function writeOperation(
  site: Site,
  name: string,
  attributes: ReadonlyMap<string, Term>,
  operands: readonly Located[],
  target: Located,
): void {
  const refuse = (reason: string): never => {
    throw new ElaborationError(operationRefused(name, reason));
  };
  const only = <Item>(items: readonly Item[] | undefined, type: Term): Item =>
    items?.length === 1 ? items[0] : refuse(notOneOperand(type));
  const attribute = (key: string): Term => attributes.get(key) ?? NONE_TYPE;
  const loaded: (Value | undefined)[] = [];
  const { leaves } = layoutOf(site.world, target.type);
  const use: Lowering = {
    site,
    operands,
    resultType: target.type,
    target: target.storage,
    value: (i) => {
      loaded[i] ??= only(readValues(site, operands[i]), operands[i].type);
      return loaded[i];
    },
    result: () => only(leaves, target.type).type,
    attribute,
    integer: (key) => integerOf(attribute(key)) ?? refuse(wrongAttributeKind(key, "integer")),
    text: (key) => {
      const term = attribute(key);
      return (term.kind === "constant" ? stringOf(term.head) : undefined) ?? refuse(wrongAttributeKind(key, "string"));
    },
    refuse,
  };
  const result = PRIMITIVES.get(name)?.lower(use);
  if (result) writeValues(site, target, Array.isArray(result) ? result : [result]);
}
