/** Instantiates every valid version of the functions that a search chooses among. */
import { borrowConstant } from "../elaborate/constants.ts";
import { evaluate } from "../elaborate/evaluate.ts";
import { ElaborationError } from "../elaborate/failure.ts";
import { elaborateReachable } from "../elaborate/reach.ts";
import { writeFunction } from "../elaborate/site.ts";
import { readValues } from "../elaborate/storage.ts";
import { createWorld, type Tuner, type World } from "../elaborate/world.ts";
import type { IrFunction } from "../ir/ir.ts";
import { LIMITS } from "../limits.ts";
import {
  candidateNotAFunction,
  everyFunctionRuledOut,
  searchAmongClosures,
  tooManyCandidates,
} from "../messages/tuning.ts";
import { describe } from "../model/describe.ts";
import type { Term, TermOf } from "../model/term.ts";
import { locate } from "../source/locate.ts";
import type { Candidate, Choice } from "./api.ts";
import { aliasNameOf, explore, type Variant } from "./explore.ts";

export interface Version {
  readonly fn: IrFunction;
  readonly description: Candidate;
}

export function versionsOf(base: World, search: TermOf<"search">, resolve: Tuner["search"]): Version[] {
  const [type, given] = search.args;
  if (type.kind !== "functionType" || type.head.closure !== "thin") {
    throw new ElaborationError(searchAmongClosures(type));
  }
  const versions: Version[] = [];
  const failures: ElaborationError[] = [];
  for (const term of functionsIn(base, given)) {
    try {
      for (const variant of explore(createWorld(base.session, base.shared, false), resolve, (world) =>
        elaborateAs(world, term, type),
      )) {
        if (versions.length === LIMITS.autotuneCandidates) {
          throw new ElaborationError(tooManyCandidates());
        }
        const choices = variant.choices.flatMap((choice) => describeChoice(variant.world, choice));
        versions.push({
          fn: variant.result,
          description: { functionName: describe(term), location: locate(term.head.span), choices },
        });
      }
    } catch (error) {
      if (!(error instanceof ElaborationError) || !["constraint-failed", "no-valid-candidate"].includes(error.code))
        throw error;
      failures.push(error);
    }
  }
  if (versions.length > 0) return versions;
  if (failures.length === 1) throw failures[0];
  throw new ElaborationError(everyFunctionRuledOut(failures), failures[0]?.frames);
}

/** One function, several `@adaptive` overloads, or a variadic list. */
function functionsIn(world: World, given: Term): TermOf<"function">[] {
  if (given.kind !== "constant")
    return (given.kind === "function" ? [given] : given.args).filter((term) => term.kind === "function");
  const [items] = "literals" in given.head ? given.head.literals : [];
  const targets =
    items && "block" in items
      ? items.block.relocations.toSorted((a, b) => a.offset - b.offset).map(({ target }) => target)
      : [items];
  return targets.flatMap((target) =>
    target && "blocks" in target ? (world.shared.instanceOf.get(target)?.term ?? []) : [],
  );
}

/** The code that a value of this type would point to, with all that it reaches. */
function elaborateAs(world: World, term: Term, type: Term): IrFunction {
  let code: IrFunction | undefined;
  writeFunction(world, "candidate", [], [], (site) => {
    const [address] = readValues(site, borrowConstant(site, term, type));
    if (address.op === "function") code = address.imm;
  });
  if (!code) throw new ElaborationError(candidateNotAFunction(term));
  elaborateReachable(world, [code]);
  return code;
}

function describeChoice(world: World, { fork, index }: Variant<unknown>["choices"][number]): Choice[] {
  if (fork.head.isAdaptive) return [];
  return [
    {
      location: locate(fork.head.span),
      name: aliasNameOf(fork),
      value: describe(evaluate(world, fork.args[1 + index])),
    },
  ];
}
