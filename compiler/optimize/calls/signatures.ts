/** Finds the parameters that a function does not use, and the results that no caller does. */
import { operandsOf } from "../../ir/cfg.ts";
import type { IrFunction, Value } from "../../ir/ir.ts";
import { type Body, bodyIn, componentsOf, type Draft, perBody } from "../draft.ts";
import { isInternal } from "./specialize.ts";

/** The indices of those that stay. */
export interface Trimmed {
  readonly params: readonly number[];
  readonly results: readonly number[];
}

/** A parameter or a result of a function. */
type Position = readonly [fn: IrFunction, index: number];

interface ParamUses {
  isComputedWith: boolean;
  readonly passedAs: Position[];
  readonly returnedAs: number[];
}

interface Uses {
  readonly params: readonly ParamUses[];
  readonly resultsRead: readonly Position[];
}

const usesIn = perBody(findUses);

/** For each function that is still called. */
export function trimSignatures(draft: Draft): Map<IrFunction, Trimmed> {
  const functions = componentsOf(draft).flatMap((component) => component.functions);
  const read = new Map(functions.map((fn) => [fn, new Set<number>()]));
  for (const fn of functions)
    for (const [callee, index] of usesIn(bodyIn(draft, fn)).resultsRead) read.get(callee)?.add(index);
  const trimmed = new Map<IrFunction, Trimmed>();
  for (const fn of functions) {
    const isKnown = isInternal(draft, fn);
    const results = [...fn.results.keys()].filter((index) => !isKnown || read.get(fn)?.has(index));
    const isUsed = ({ isComputedWith, passedAs, returnedAs }: ParamUses): boolean =>
      isComputedWith ||
      returnedAs.some((index) => results.includes(index)) ||
      passedAs.some(([callee, index]) => trimmed.get(callee)?.params.includes(index) ?? true);
    const uses = usesIn(bodyIn(draft, fn)).params;
    trimmed.set(fn, { params: [...uses.keys()].filter((index) => !isKnown || isUsed(uses[index])), results });
  }
  return trimmed;
}

function findUses(body: Body): Uses {
  const params = new Map<Value, ParamUses>(
    body[0].params.map((param) => [param, { isComputedWith: false, passedAs: [], returnedAs: [] }]),
  );
  const resultsRead: Position[] = [];
  const compute = (operand: Value): void => {
    const uses = operand.op === "param" ? params.get(operand) : undefined;
    if (uses) uses.isComputedWith = true;
  };
  for (const { instructions, terminator } of body) {
    for (const value of instructions) {
      if (value.op === "result" && value.args[0].op === "call") resultsRead.push([value.args[0].imm, value.imm]);
      if (value.op !== "call") value.args.forEach(compute);
      else for (const [index, arg] of value.args.entries()) params.get(arg)?.passedAs.push([value.imm, index]);
    }
    if (terminator.kind !== "return") operandsOf(terminator).forEach(compute);
    else for (const [index, value] of terminator.values.entries()) params.get(value)?.returnedAs.push(index);
  }
  return { params: [...params.values()], resultsRead };
}
