/**
 * The calling convention. A direct value is passed and returned as its leaves, and anything else by
 * address, the result's first. A function that raises returns whether it did, then the error, then its result.
 * The address for an error that is not direct follows the arguments.
 */

import type { Value } from "../ir/ir.ts";
import { BOOL, type IrType, PTR } from "../ir/types.ts";
import type { Convention, Signature } from "../model/signatures.ts";
import { lendsArgument, passingConvention, returnedType } from "../model/signatures.ts";
import { type Bindings, substitute } from "../model/substitute.ts";
import type { Term } from "../model/term.ts";
import { NEVER_TYPE } from "../model/term.ts";
import { evaluate } from "./evaluate.ts";
import { layoutOf } from "./layout.ts";
import { moveValue } from "./lifecycle.ts";
import type { Site } from "./site.ts";
import { addressOf, type Located, memoryAt, readValues, registers, type Storage } from "./storage.ts";
import type { World } from "./world.ts";

export interface Passing {
  readonly type: Term;
  readonly byAddress: boolean;
}

export interface Abi {
  readonly args: readonly (Passing & { readonly convention: Convention })[];
  readonly result: Passing;
  /** Whether the result is the address of a place. */
  readonly givesPlace: boolean;
  /** What it raises, if it can. */
  readonly error: Passing | undefined;
  readonly params: readonly IrType[];
  readonly results: readonly IrType[];
}

export function abiOf(world: World, signature: Signature, bindings: Bindings = new Map()): Abi {
  const passing = (declared: Term, isPlace: boolean): Passing => {
    const type = evaluate(world, substitute(declared, bindings));
    return { type, byAddress: isPlace || !layoutOf(world, type).isDirect };
  };
  const args = signature.args.map((arg) => {
    const convention = passingConvention(arg);
    return {
      ...passing(arg.type, convention === "mutate" || convention === "refer" || lendsArgument(signature, arg)),
      convention,
    };
  });
  const result = passing(returnedType(signature), false);
  const raised = passing(signature.raises, false);
  const error = raised.type === NEVER_TYPE ? undefined : raised;
  return {
    args,
    result,
    givesPlace: signature.resultOrigin !== undefined,
    error,
    params: [
      ...(result.byAddress ? [PTR] : []),
      ...args.flatMap((arg) => irTypesOf(world, arg)),
      ...(error?.byAddress ? [PTR] : []),
    ],
    results: [...(error ? [BOOL, ...returnedTypesOf(world, error)] : []), ...returnedTypesOf(world, result)],
  };
}

export function returnedTypesOf(world: World, passing: Passing): IrType[] {
  return passing.byAddress ? [] : irTypesOf(world, passing);
}

export function irTypesOf(world: World, { type, byAddress }: Passing): IrType[] {
  return byAddress ? [PTR] : (layoutOf(world, type).leaves ?? []).map((leaf) => leaf.type);
}

export function send(site: Site, passing: Passing, storage: Storage): Value[] {
  const value = { type: passing.type, storage };
  return passing.byAddress ? [addressOf(site, value)] : readValues(site, value);
}

/** Takes what was sent from the front of `incoming`. */
export function receive(world: World, passing: Passing, incoming: Value[]): Located {
  const values = incoming.splice(0, irTypesOf(world, passing).length);
  return { type: passing.type, storage: passing.byAddress ? memoryAt(values[0]) : registers(values) };
}

/** Where the function builds its result. Takes the address from `incoming` if there is one. */
export function receiveTarget(world: World, { result }: Abi, incoming: Value[]): Located {
  return result.byAddress ? receive(world, result, incoming) : { type: result.type, storage: registers() };
}

export function returnNormally(site: Site, abi: Abi, result: Storage | undefined): void {
  const values = abi.result.byAddress || !result ? [] : readValues(site, { type: abi.result.type, storage: result });
  const status = abi.results.slice(0, abi.results.length - values.length).map((type) => site.builder.zero(type));
  site.builder.end({ kind: "return", values: [...status, ...values] });
}

/** Where the function leaves an error that is not direct. Takes the address from `incoming`, after the arguments. */
export function receiveErrorSlot(world: World, { error }: Abi, incoming: Value[]): Storage | undefined {
  return error?.byAddress ? receive(world, error, incoming).storage : undefined;
}

export function returnError(site: Site, abi: Abi, error: Located, slot: Storage | undefined): void {
  if (slot) moveValue(site, slot, error);
  const values = slot ? [] : readValues(site, error);
  const rest = abi.results.slice(1 + values.length).map((type) => site.builder.zero(type));
  site.builder.end({ kind: "return", values: [site.builder.integer(BOOL, 1n), ...values, ...rest] });
}
