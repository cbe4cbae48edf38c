/** One instance for each function and set of parameter values. Its body is written when first needed. */
import { allParameters, signatureOf } from "../check/signatures.ts";
import { findWitness, nonconformance } from "../check/traits.ts";
import type { IrFunction } from "../ir/ir.ts";
import { LIMITS } from "../limits.ts";
import { neededByOwnBody, tooManyInstantiations, unboundFunctionValue } from "../messages/instantiation.ts";
import { instanceDoesNotConform } from "../messages/traits.ts";
import { decoratorText, findDecorator } from "../model/declarations.ts";
import { describe } from "../model/describe.ts";
import { type Bindings, bindingsOf } from "../model/substitute.ts";
import { bind, type Term, type TermOf, traitType, UNBOUND } from "../model/term.ts";
import { type Abi, abiOf, irTypesOf } from "./abi.ts";
import { type Capture, capturesIn } from "./captures.ts";
import { evaluate, nest } from "./evaluate.ts";
import { ElaborationError } from "./failure.ts";
import { writeBody } from "./function-body.ts";
import { memoFor, type World } from "./world.ts";

export interface Instance {
  readonly term: TermOf<"function">;
  readonly bindings: Bindings;
  readonly abi: Abi;
  /** Passed after the arguments. */
  readonly captures: readonly Capture[];
  readonly fn: IrFunction;
  isInProgress: boolean;
  /** What `param_return` gave. */
  results: readonly Term[] | undefined;
}

export function instantiate(world: World, given: TermOf<"function">): Instance {
  const { instances } = memoFor(world, given.flags);
  let instance = instances.get(given.key);
  if (!instance) {
    instance =
      given.head.parent?.kind === "trait" ? instantiate(world, witnessFor(world, given)) : createInstance(world, given);
    instances.set(given.key, instance);
  }
  return instance;
}

function witnessFor(world: World, { head, args: [self, ...own] }: TermOf<"function">): TermOf<"function"> {
  const method = findWitness(world.session, self, head);
  if (method) return evaluate(world, bind(method, own)) as TermOf<"function">;
  const trait = head.parent?.kind === "trait" ? traitType(head.parent) : self;
  throw new ElaborationError(instanceDoesNotConform(nonconformance(world.session, self, trait)));
}

function createInstance(world: World, term: TermOf<"function">): Instance {
  const { session } = world;
  const decl = term.head;
  if (term.args.includes(UNBOUND)) {
    throw new ElaborationError(unboundFunctionValue(term));
  }
  if (world.user.instances.size > LIMITS.instantiationCount || term.key.length > LIMITS.typeDescriptionLength) {
    throw new ElaborationError(tooManyInstantiations(decl));
  }
  const bindings = bindingsOf(allParameters(session, decl), term.args);
  const abi = abiOf(world, signatureOf(session, decl), bindings);
  const captures = capturesIn(world, term);
  const isWatchedDestructor = decl.name === "__del__" && session.features.has("checked");
  const role = isWatchedDestructor ? "destroy" : decoratorText(findDecorator(decl.syntax, "__allocator"));
  const fn: IrFunction = {
    name: describe(term),
    params: [...abi.params, ...captures.flatMap((capture) => irTypesOf(world, capture))],
    results: abi.results,
    inline: findDecorator(decl.syntax, "no_inline")
      ? "never"
      : findDecorator(decl.syntax, "always_inline")
        ? "always"
        : "auto",
    role: role as IrFunction["role"],
    span: decl.span.file.isLibrary ? undefined : decl.span,
    blocks: [],
  };
  const instance: Instance = { term, bindings, abi, captures, fn, isInProgress: false, results: undefined };
  world.shared.instanceOf.set(fn, instance);
  return instance;
}

export function ensureBody(world: World, instance: Instance): void {
  if (instance.fn.blocks.length > 0) return;
  if (instance.isInProgress) throw new ElaborationError(neededByOwnBody(instance.fn.name));
  instance.isInProgress = true;
  world.inProgress.push(instance.term.key);
  try {
    instance.fn.blocks = nest(world, () => writeBody(world, instance));
  } finally {
    instance.isInProgress = false;
    world.inProgress.pop();
  }
}
