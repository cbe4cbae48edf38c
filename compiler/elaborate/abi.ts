/**
 * The calling convention. A direct value is passed and returned as its leaves, and anything else by
 * address, the result's first. A function that raises returns whether it did, then the error, then its result.
 */
import { knownType } from "../check/lookup.ts";
import type { Value } from "../ir/ir.ts";
import { BOOL, type IrType, PTR } from "../ir/types.ts";
import { passingConvention, type Signature } from "../model/declarations.ts";
import { type Bindings, substitute } from "../model/substitute.ts";
import type { Term } from "../model/term.ts";
import type { Convention } from "../syntax/ast.ts";
import { evaluate } from "./evaluate.ts";
import { layoutOf } from "./layout.ts";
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
  /** The type of what it raises, if it can. */
  readonly error: Term | undefined;
  readonly params: readonly IrType[];
  readonly results: readonly IrType[];
}

export function abiOf(
  world: World,
  signature: Pick<Signature, "args" | "result" | "raises">,
  bindings: Bindings = new Map(),
): Abi {
  const passing = (declared: Term, isInout: boolean): Passing => {
    const type = evaluate(world, substitute(declared, bindings));
    return { type, byAddress: isInout || !layoutOf(world, type).isDirect };
  };
  const args = signature.args.map((arg) => ({
    ...passing(arg.type, passingConvention(arg) === "inout"),
    convention: passingConvention(arg),
  }));
  const result = passing(signature.result, false);
  const error = signature.raises ? knownType(world.session, "Error") : undefined;
  return {
    args,
    result,
    error,
    params: [...(result.byAddress ? [PTR] : []), ...args.flatMap((arg) => irTypesOf(world, arg))],
    results: [
      ...(error ? [BOOL, ...irTypesOf(world, { type: error, byAddress: false })] : []),
      ...(result.byAddress ? [] : irTypesOf(world, result)),
    ],
  };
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

export function returnError(site: Site, abi: Abi, error: Value[]): void {
  const rest = abi.results.slice(1 + error.length).map((type) => site.builder.zero(type));
  site.builder.end({ kind: "return", values: [site.builder.integer(BOOL, 1n), ...error, ...rest] });
}
