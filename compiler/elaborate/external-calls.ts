/** `external_call`: the C functions are written in Mojo, in `sys._libc`, and called as C would call them. */

import { libraryFunctions } from "../check/resolve/lookup.ts";
import { signatureOf } from "../check/session/queries.ts";
import type { Value } from "../ir/ir.ts";
import { F64, I64, type IrType, isFloat, PTR, U64, VOID } from "../ir/types.ts";
import type { Failure } from "../messages/forms.ts";
import { invalidCResult, unavailableCFunction, vectorInCCall } from "../messages/primitives.ts";
import { findDecorator } from "../model/declarations.ts";
import { isItem } from "../model/language-items.ts";
import { functionTerm, isRaw, type Term } from "../model/term.ts";
import { callInstance } from "./calls.ts";
import { borrowConstant } from "./constants.ts";
import { evaluate } from "./evaluate.ts";
import { ElaborationError } from "./failure.ts";
import { instantiate } from "./instances.ts";
import { layoutOf } from "./layout.ts";
import type { Site } from "./site.ts";
import { addressOf, fieldOf, type Located, memoryAt, newSlot, readValues } from "./storage.ts";

export function callExternal(site: Site, name: string, operands: readonly Located[], resultType: Term): Value[] {
  const { world, builder } = site;
  const [decl] = libraryFunctions(world.session, "sys/_libc", name);
  if (!decl) throw new ElaborationError(unavailableCFunction(name));
  const instance = instantiate(world, functionTerm(decl, []));
  const refuse = (why: Failure): never => {
    throw new ElaborationError(why);
  };
  const adapt = (value: Value, type: IrType): Value =>
    value.type.lanes === type.lanes ? builder.convert(value, type) : refuse(vectorInCCall(name));

  const scalars = operands.flatMap((operand) => scalarsOf(site, operand));
  const formals = signatureOf(world.session, decl).args;
  const isVariadic = formals.at(-1)?.variadic !== undefined;
  const fixed = isVariadic ? instance.fn.params.slice(0, -2) : instance.fn.params;
  // C callers may leave out trailing arguments. Each of these functions' arguments is one scalar.
  const omitted = (type: IrType, i: number): Value => {
    const fallback = formals[i]?.defaultValue?.();
    if (!fallback) return builder.zero(type);
    return adapt(readValues(site, borrowConstant(site, evaluate(world, fallback.term), fallback.type))[0], type);
  };
  const args = fixed.map((type, i) => (scalars[i] ? adapt(scalars[i], type) : omitted(type, i)));
  if (isVariadic) {
    const rest = scalars.slice(fixed.length);
    const { address } = newSlot(site, { size: 8 * rest.length, align: 8 });
    for (const [i, value] of rest.entries())
      builder.add("store", VOID, [address, adapt(value, isFloat(value.type.lane) ? F64 : U64)], 8 * i);
    args.push(address, builder.integer(I64, BigInt(rest.length)));
  }
  const returned = callInstance(site, instance, args);
  const results = isNullable(site, resultType) && returned.length === 1 ? [returned[0], returned[0]] : returned;
  const wanted = layoutOf(world, resultType).leaves ?? refuse(invalidCResult(name, resultType));
  if (results.length > 0 && wanted.length > results.length) refuse(invalidCResult(name, resultType));

  return wanted.map((leaf, i) => (results[i] ? adapt(results[i], leaf.type) : builder.zero(leaf.type)));
}

/** The library marks a struct `@__c_string` if it starts with the address of its bytes, which is all that C wants. */
function isText(type: Term): boolean {
  return type.kind === "struct" && findDecorator(type.head.syntax, "__c_string") !== undefined;
}

/** An `Optional` pointer is C's pointer that may be null. */
function isNullable({ world }: Site, type: Term): boolean {
  const leaves = isItem(type, "optional") ? layoutOf(world, type).leaves : undefined;
  return leaves?.length === 2 && leaves[0].type === PTR;
}

function scalarsOf(site: Site, operand: Located): Value[] {
  const { isDirect, fields } = layoutOf(site.world, operand.type);
  if (isItem(operand.type, "variadicPack")) {
    const addresses = fieldOf(site, operand, 0);
    return addresses.type.args[0].args.flatMap((type, i) => {
      const [address] = readValues(site, fieldOf(site, addresses, i));
      return scalarsOf(site, { type, storage: memoryAt(address) });
    });
  }
  if (isNullable(site, operand.type)) {
    const [pointer, isPresent] = readValues(site, operand);
    return [site.builder.add("select", PTR, [isPresent, pointer, site.builder.zero(PTR)], undefined)];
  }
  if (isRaw(operand.type, "pack")) return fields.flatMap((_, i) => scalarsOf(site, fieldOf(site, operand, i)));
  if (isText(operand.type) && !isDirect) return scalarsOf(site, fieldOf(site, operand, 0)).slice(0, 1);
  if (!isDirect) return [addressOf(site, operand)];
  return readValues(site, operand).slice(0, isText(operand.type) ? 1 : undefined);
}
