/** One instance for each function and set of parameter values. Its body is written when first needed. */

import { allParameters, headingOf, signatureOf } from "../check/session/queries.ts";
import { nonconformance } from "../check/types/conformance.ts";
import { findWitness } from "../check/types/witnesses.ts";
import type { IrFunction } from "../ir/ir.ts";
import { LIMITS } from "../limits.ts";
import {
  constraintFailed,
  neededByOwnBody,
  tooManyInstantiations,
  unboundFunctionValue,
} from "../messages/instantiation.ts";
import { spell } from "../messages/spelling.ts";
import { instanceDoesNotConform } from "../messages/traits.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { decoratorText, findDecorator } from "../model/declarations.ts";
import { describe } from "../model/describe.ts";
import { USER } from "../model/intern.ts";
import { type Bindings, bindingsOf, substitute } from "../model/substitute.ts";
import { integerOf, type Term, type TermOf, traitType, UNBOUND } from "../model/term.ts";
import { spanText } from "../source/source-file.ts";
import { type Abi, abiOf, irTypesOf } from "./abi.ts";
import type { Placed } from "./callers.ts";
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
  /** Whether the body may ask where it was called. */
  readonly seesCaller: boolean;
  isInProgress: boolean;
  /** Known once the body is written. */
  placed?: Placed;
  /** What `param_return` gave. */
  results: readonly Term[] | undefined;
}

export function instantiate(world: World, given: TermOf<"function">): Instance {
  const { instances } = memoFor(world, given.flags);
  let instance = instances.get(given.key);
  if (!instance) {
    const term = given.head.parent?.kind === "trait" ? witnessFor(world, given) : given;
    // A trait's method stands for the type's own. If that is a default, it is a trait's method itself.
    instance =
      (term.key === given.key ? undefined : instances.get(term.key)) ??
      (term.head.parent?.kind === "trait" || term === given ? createInstance(world, term) : instantiate(world, term));
    instances.set(given.key, instance);
  }
  if (given.flags & USER) world.dependencies.use(instance);
  return instance;
}

function witnessFor(world: World, { head, args: [self, ...own] }: TermOf<"function">): TermOf<"function"> {
  const method = findWitness(world, self, head, own);
  if (method) return evaluate(world, method) as TermOf<"function">;
  const trait = head.parent?.kind === "trait" ? traitType(head.parent) : self;
  throw new ElaborationError(instanceDoesNotConform(nonconformance(world, self, trait)));
}

function createInstance(world: World, term: TermOf<"function">): Instance {
  const { session } = world;
  const decl = term.head;
  if (term.args.includes(UNBOUND)) {
    throw new ElaborationError(unboundFunctionValue(term));
  }
  if (world.user.instances.size > LIMITS.instantiationCount || term.size > LIMITS.termSize) {
    throw new ElaborationError(tooManyInstantiations(decl));
  }
  const bindings = bindingsOf(allParameters(session, decl), term.args);
  const signature = signatureOf(session, decl);
  const unmet = signature.constraints.find(
    ({ condition }) => integerOf(evaluate(world, substitute(condition, bindings))) === 0n,
  );
  if (unmet) throw new ElaborationError(constraintFailed(unmet.message ?? spanText(unmet.span)));
  const abi = abiOf(world, signature, bindings);
  const captures = capturesIn(world, term);
  const isWatchedDestructor = decl.lifecycle === "destroy" && session.features.has("checked");
  const role = isWatchedDestructor ? "destroy" : decoratorText(findDecorator(decl.syntax, "__allocator"));
  const prebuilt = world.shared.prebuilt?.instance(term);
  const fn: IrFunction = prebuilt?.fn ?? {
    name: describe(term),
    params: [...abi.params, ...captures.flatMap((capture) => irTypesOf(world, capture))],
    results: abi.results,
    inline: inliningOf(world, decl, bindings),
    role: role as IrFunction["role"],
    span: decl.span.file.isLibrary ? undefined : decl.span,
    blocks: [],
  };
  // The library marks what needs its caller's place but is too large to copy into each.
  const seesCaller = (fn.inline === "always" && !role) || findDecorator(decl.syntax, "__sees_caller") !== undefined;
  const instance: Instance = {
    term,
    bindings,
    abi,
    captures,
    fn,
    seesCaller,
    isInProgress: false,
    placed: prebuilt?.placed,
    results: undefined,
  };
  world.shared.instanceOf.set(fn, instance);
  return instance;
}

/** By the value of an `InlineLevel`. */
const INLINE_LEVELS: readonly IrFunction["inline"][] = ["auto", "always", "always", "never"];

function inliningOf(world: World, decl: FunctionDecl, bindings: Bindings): IrFunction["inline"] {
  const { inlineLevel } = headingOf(world.session, decl);
  if (inlineLevel)
    return INLINE_LEVELS[Number(integerOf(evaluate(world, substitute(inlineLevel, bindings))))] ?? "auto";
  if (findDecorator(decl.syntax, "no_inline")) return "never";
  return findDecorator(decl.syntax, "always_inline") ? "always" : "auto";
}

export function ensureBody(world: World, instance: Instance): void {
  if (instance.fn.blocks.length > 0) return;
  if (instance.isInProgress) throw new ElaborationError(neededByOwnBody(spell(instance.term)));
  instance.isInProgress = true;
  world.inProgress.push(instance.term.key);
  try {
    instance.fn.blocks = world.dependencies.during(instance, () => nest(world, () => writeBody(world, instance)));
  } finally {
    instance.isInProgress = false;
    world.inProgress.pop();
  }
}
