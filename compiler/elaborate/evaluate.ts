/**
 * Computes closed terms. A computation is written as a function in the same IR as run-time code, and
 * interpreted, so a Mojo function means the same in both worlds.
 */

import { projectType } from "../check/resolve/items.ts";
import { conformanceOf } from "../check/types/conformance.ts";
import { resolveMember, resolveReflection } from "../check/types/structs.ts";
import { InterpretError, interpret } from "../interpret/interpret.ts";
import type { IrFunction } from "../ir/ir.ts";
import { VOID } from "../ir/types.ts";
import { LIMITS } from "../limits.ts";
import {
  compileTimeFailure,
  dependsOnErrors,
  evaluationTooDeep,
  functionReturnsType,
  listIndexOutOfRange,
  missingParamReturn,
  raisedAtCompileTime,
} from "../messages/instantiation.ts";
import { spell } from "../messages/spelling.ts";
import { instanceLacksMember } from "../messages/traits.ts";
import { notTunedYet } from "../messages/tuning.ts";
import { stringValue } from "../model/constant.ts";
import { ORIGIN, SYMBOLIC, UNEVALUATED } from "../model/intern.ts";
import { plainSignature } from "../model/signatures.ts";
import { eraseOrigins, functionType, mapSignature, withArgs } from "../model/substitute.ts";
import {
  bind,
  constant,
  FALSE,
  integerOf,
  isInvalid,
  isMetatype,
  isRaw,
  list,
  type Term,
  type TermOf,
  TRUE,
} from "../model/term.ts";
import { abiOf, receiveTarget, returnNormally } from "./abi.ts";
import { type CallInput, callFunction, verifySameType } from "./calls.ts";
import { borrowConstant, literalValues } from "./constants.ts";
import { ElaborationError } from "./failure.ts";
import { ensureBody, instantiate } from "./instances.ts";
import { layoutOf } from "./layout.ts";
import { writeOperation } from "./operations.ts";
import { type Site, writeFunction } from "./site.ts";
import { copyBits, fieldOf, fillFields, type Located } from "./storage.ts";
import { writeView } from "./views.ts";
import { memoFor, type Tuner, type World } from "./world.ts";

/** Gives the ground term that a closed one stands for. */
export function evaluate(world: World, term: Term): Term {
  if (isInvalid(term)) throw new ElaborationError(dependsOnErrors());
  if ((term.flags & (UNEVALUATED | ORIGIN)) === 0) return term;
  return remembered(world, term.key, term.flags, () =>
    term.flags & ORIGIN ? evaluate(world, eraseOrigins(term)) : compute(world, term),
  );
}

function remembered(world: World, key: string | number, flags: number, find: () => Term): Term {
  const { values } = memoFor(world, flags);
  const known = values.get(key);
  if (known instanceof ElaborationError) throw known;
  if (known) return known;
  try {
    const value = world.dependencies.atCompileTime(() => nest(world, find));
    values.set(key, value);
    return value;
  } catch (error) {
    // Running out of steps takes seconds, and would take them again.
    if (error instanceof ElaborationError && error.code === "compile-time-failure" && values === world.user.values)
      values.set(key, error);
    throw error;
  }
}

/** Each level takes a dozen frames of the JavaScript stack, so this stays below the limit on instantiations. */
const DEEPEST = Math.floor(LIMITS.instantiationDepth * 0.8);

export function nest<Result>(world: World, work: () => Result): Result {
  if (world.depth >= DEEPEST) throw new ElaborationError(evaluationTooDeep(DEEPEST));
  world.depth++;
  try {
    return work();
  } finally {
    world.depth--;
  }
}

function compute(world: World, term: Term): Term {
  const ground = (part: Term): Term => evaluate(world, part);
  switch (term.kind) {
    case "select":
      return ground(term.args[integerOf(ground(term.args[0])) === 0n ? 2 : 1]);
    case "functionType": {
      // What mentions the type's own parameters stays as it is.
      const settle = (type: Term): Term => (type.flags & SYMBOLIC ? type : ground(type));
      return functionType(mapSignature(term.head, settle));
    }
    case "fork": {
      const [context, ...options] = term.args;
      // The overloads of an adaptive call are what identifies it, so they are evaluated first.
      const identified = withArgs(term, [ground(context), ...(term.head.isAdaptive ? options.map(ground) : options)]);
      return ground(options[tunerOf(world).choose(identified as typeof term)]);
    }
    case "search": {
      const [type, given, evaluator] = term.args;
      // `@adaptive` overloads are all candidates, so none is chosen here.
      const candidates = given.kind === "fork" && given.head.isAdaptive ? list(given.args.slice(1)) : given;
      return tunerOf(world).search(withArgs(term, [type, candidates, evaluator].map(ground)) as typeof term, world);
    }
    default: {
      const reduced = withArgs(term, term.args.map(ground));
      return reduced.kind === term.kind && reduced.flags & UNEVALUATED ? run(world, reduced) : reduced;
    }
  }
}

function tunerOf(world: World): Tuner {
  if (!world.tuner) throw new ElaborationError(notTunedYet());
  world.isTuned = true;
  return world.tuner;
}

/** The term's arguments are ground. */
function run(world: World, term: Term): Term {
  const [first, ...rest] = term.args;
  switch (term.kind) {
    case "rebind":
      if (!isMetatype(rest[1])) verifySameType(world, rest[0], rest[1]);
      return first.kind === "constant" ? constant(rest[1], first.head) : first;
    case "conforms":
      return conformanceOf(world, first, rest[0]) === "yes" ? TRUE : FALSE;
    case "reflection":
      return evaluate(world, resolveReflection(world.session, term) ?? list([]));
    case "member": {
      const value = resolveMember(world.session, term);
      if (!value) throw new ElaborationError(instanceLacksMember(first, term.head));
      return evaluate(world, value);
    }
    case "field":
      return partOf(world, first, rest[0], term.head);
    case "element":
      if (first.kind === "constant") return partOf(world, first, first.args[0], Number(integerOf(rest[0])));
      throw new ElaborationError(listIndexOutOfRange(rest[0], first.args.length));
    case "aggregate":
      if (isRaw(first, "references"))
        return execute(world, first, (site, target) => writeView(site, target, asArguments(rest)));
      return execute(world, first, (site, target) =>
        fillFields(site, target, (field, i) =>
          copyBits(site, field.storage, borrowConstant(site, rest[i], field.type)),
        ),
      );
    case "operation": {
      const { name, attributeNames } = term.head;
      const attributes = new Map(attributeNames.map((key, i) => [key, rest[i]]));
      const operands = rest.slice(attributeNames.length);
      return execute(world, first, (site, target) =>
        writeOperation(
          site,
          name,
          attributes,
          operands.map((operand) =>
            borrowConstant(site, operand, operand.kind === "constant" ? operand.args[0] : first.args[0]),
          ),
          target,
        ),
      );
    }
    case "apply":
      return runCall(world, first, rest);
    case "result": {
      const instance = instantiate(world, first as TermOf<"function">);
      ensureBody(world, instance);
      if (instance.results) return instance.results[term.head];
      throw new ElaborationError(missingParamReturn(spell(instance.term)));
    }
    default:
      return term;
  }
}

function asArguments(values: readonly Term[]): CallInput[] {
  return values.map((term) => ({ mode: "constant", term }));
}

function runCall(world: World, callee: Term, args: readonly Term[]): Term {
  if (callee.kind === "invoker") {
    const [type, ...values] = callee.args;
    return runCall(world, isRaw(type, "closure") ? bind(type.args[0], values) : args[0], args.slice(1));
  }
  const abi =
    callee.kind === "function"
      ? instantiate(world, callee).abi
      : abiOf(world, (callee.args[0] as TermOf<"functionType">).head);
  if (isMetatype(abi.result.type)) throw new ElaborationError(functionReturnsType(callee));
  return execute(world, abi.result.type, (site, target) => {
    const { builder } = site;
    const raised = callFunction(site, callee, asArguments(args), target);
    if (!raised) return;
    const [onError, next] = builder.branch(raised.failed);
    builder.current = onError;
    const message = literalValues(
      site,
      stringValue(raisedAtCompileTime(callee)),
      projectType(world.session, "stringLiteral"),
    );
    builder.add("compileTimeFail", VOID, message, undefined);
    builder.current = next;
  });
}

function partOf(world: World, whole: Term, type: Term, index: number): Term {
  const { fields } = layoutOf(world, type);
  const field = fields[index];
  if (field && whole.kind === "constant" && "literals" in whole.head) {
    return functionOrConstant(
      world,
      constant(field.type, { literals: whole.head.literals.slice(field.firstLeaf, fields[index + 1]?.firstLeaf) }),
    );
  }
  return execute(world, field?.type ?? type, (site, target) =>
    copyBits(site, target.storage, fieldOf(site, borrowConstant(site, whole, type), index)),
  );
}

/** A variadic list as a value, with its items in static memory. */
export function listValue(world: World, items: Term, type: Term): Term {
  return remembered(world, `${items.key} as ${type.key}`, items.flags | type.flags, () =>
    execute(world, type, (site, target) => writeView(site, target, asArguments(items.args))),
  );
}

function execute(world: World, type: Term, write: (site: Site, target: Located) => void): Term {
  const abi = abiOf(world, plainSignature(type));
  const thunk = writeFunction(world, "parameter expression", abi.params, abi.results, (site) => {
    const target = receiveTarget(world, abi, [...site.builder.params]);
    write(site, target);
    returnNormally(site, abi, target.storage);
  });
  const elaborate = (fn: IrFunction): void => {
    const instance = world.shared.instanceOf.get(fn);
    if (instance) ensureBody(world, instance);
  };
  try {
    const { results, memory } = interpret(thunk, [], {
      ensureBody: elaborate,
      resultMemory: abi.result.byAddress ? layoutOf(world, type) : undefined,
    });
    return functionOrConstant(world, constant(type, memory ? { memory } : { literals: results }));
  } catch (error) {
    if (!(error instanceof InterpretError)) throw error;
    const frames = error.origins.map(({ span, functionName }) => ({ span, within: (): string => functionName }));
    throw new ElaborationError(compileTimeFailure(error.reason), frames);
  }
}

/** A computed function pointer is the function itself again, so that calls to it are direct. */
function functionOrConstant(world: World, value: Term): Term {
  const literal =
    value.kind === "constant" &&
    value.args[0].kind === "functionType" &&
    "literals" in value.head &&
    value.head.literals.length === 1
      ? value.head.literals[0]
      : undefined;
  return (literal && "blocks" in literal ? world.shared.instanceOf.get(literal)?.term : undefined) ?? value;
}
