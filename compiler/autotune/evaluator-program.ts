/**
 * Builds the program that runs a search's evaluator.
 *
 * Each candidate is reached through a wrapper that counts its calls. The host reads the counts
 * whenever the evaluator reads the clock, and so learns the time of a call however it is measured.
 */
import type { CheckedProject } from "../check/check.ts";
import type { Passed } from "../elaborate/calls.ts";
import { callOrExit, runStartup } from "../elaborate/elaborate.ts";
import { ElaborationError } from "../elaborate/failure.ts";
import { instantiate } from "../elaborate/instances.ts";
import { elaborateReachable } from "../elaborate/reach.ts";
import { writeFunction } from "../elaborate/site.ts";
import { readValues, registers } from "../elaborate/storage.ts";
import type { World } from "../elaborate/world.ts";
import type { DataBlock, IrFunction, IrProgram } from "../ir/ir.ts";
import { I32, I64, VOID } from "../ir/types.ts";
import { evaluatorNotAFunction, searchUsesTopLevelVariable } from "../messages/tuning.ts";
import type { TermOf } from "../model/term.ts";

export function evaluatorProgram(
  world: World,
  project: CheckedProject,
  search: TermOf<"search">,
  candidates: readonly IrFunction[],
): IrProgram {
  const evaluator = search.args[2];
  if (evaluator.kind !== "function") throw new ElaborationError(evaluatorNotAFunction());
  const counters: DataBlock = {
    bytes: new Uint8Array(4 * candidates.length),
    align: 4,
    relocations: [],
    kind: "global",
  };
  const relocations = candidates.map((fn, i) => ({ offset: 4 * i, target: counting(world, fn, counters, 4 * i) }));
  const table: DataBlock = { bytes: new Uint8Array(4 * candidates.length), align: 4, relocations, kind: "heap" };
  const { fn, abi } = instantiate(world, evaluator);
  const usesGlobals = verifyGlobals(world, project, elaborateReachable(world, [fn, ...candidates]));

  const main = writeFunction(world, "evaluate", [], [I32], (site) => {
    const { builder } = site;
    if (usesGlobals) runStartup(site, world.session.project.initializers);
    builder.add(
      "callHost",
      VOID,
      [builder.data({ block: counters, offset: 0 }), builder.integer(I32, BigInt(candidates.length))],
      "tuning_begin",
    );
    const parts = [builder.data({ block: table, offset: 0 }), builder.integer(I64, BigInt(candidates.length))];
    // The evaluator takes an address and a count, or one span of both.
    const args = abi.args.map(
      ({ type }, i): Passed => ({ type, storage: registers(abi.args.length === 1 ? parts : [parts[i]]), mode: "read" }),
    );
    builder.add("callHost", VOID, readValues(site, callOrExit(site, evaluator, args)), "tuning_end");
    builder.end({ kind: "return", values: [builder.zero(I32)] });
  });
  elaborateReachable(world, [main]);
  return { exports: new Map([["main", main]]) };
}

function counting(world: World, candidate: IrFunction, counters: DataBlock, offset: number): IrFunction {
  return writeFunction(world, candidate.name, candidate.params, candidate.results, ({ builder }) => {
    const counter = builder.data({ block: counters, offset });
    builder.add(
      "store",
      VOID,
      [counter, builder.add("add", I32, [builder.add("load", I32, [counter], 0), builder.integer(I32, 1n)], undefined)],
      0,
    );
    builder.end({ kind: "return", values: builder.call(candidate, [...builder.params]) });
  });
}

/** Gives whether the code uses a global that has an initializer. A script's variables have none. */
function verifyGlobals(world: World, { startup }: CheckedProject, reached: ReadonlySet<unknown>): boolean {
  let usesGlobals = false;
  for (const scope of [...world.session.project.modules.values()].flatMap((module) => module?.scopes ?? [])) {
    for (const entity of scope.names.values()) {
      const variable =
        entity.kind === "global"
          ? world.session.answers.globals.peek(entity)
          : entity.kind === "variable"
            ? entity.variable
            : undefined;
      if (!variable || !reached.has(world.shared.globals.get(variable))) continue;
      usesGlobals = true;
      if (entity.kind === "variable" && startup.includes(variable.owner)) {
        throw new ElaborationError(searchUsesTopLevelVariable(variable));
      }
    }
  }
  return usesGlobals;
}
