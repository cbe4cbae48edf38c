/**
 * Instantiates a program from its entry points.
 *
 * Expects: a project that passed `check` and `ownership`. Invariant: that of `ir/ir.ts`, for every
 * function that the exports reach. Throws an `ElaborationError` for the first that cannot be instantiated.
 */

import type { CheckedProject } from "../check/check.ts";
import { libraryFunctions } from "../check/resolve/lookup.ts";
import { allParameters } from "../check/session/queries.ts";
import { HOOK_MODULE, HOOK_NAMES, hookExport } from "../ir/hooks.ts";
import type { IrFunction, IrProgram } from "../ir/ir.ts";
import { RESERVED_EXPORTS } from "../ir/module-layout.ts";
import { BOOL, I32 } from "../ir/types.ts";
import { exportNameTaken } from "../messages/instantiation.ts";
import { decoratorText, type FunctionDecl, findDecorator } from "../model/declarations.ts";
import { functionTerm, type TermOf, UNBOUND } from "../model/term.ts";
import { type CallInput, callFunction, callRuntime } from "./calls.ts";
import { ElaborationError } from "./failure.ts";
import { type Instance, instantiate } from "./instances.ts";
import { destroyValue } from "./lifecycle.ts";
import { elaborateReachable } from "./reach.ts";
import { type Site, writeFunction } from "./site.ts";
import { type Located, newTemporary } from "./storage.ts";
import type { World } from "./world.ts";

export function elaborateProject(world: World, project: CheckedProject): IrProgram {
  const { startup, tests } = project;
  const main = tests ? writeTestMain(world, startup, tests) : writeMain(world, startup);
  const exports = new Map<string, IrFunction>([["main", main]]);
  if (project.exports.length > 0) exports.set("initializeGlobals", writeMain(world, project.setup));
  for (const decl of project.exports.filter(({ name }) => name !== "main")) {
    const name = decoratorText(findDecorator(decl.syntax, "export")) ?? decl.name;
    if (RESERVED_EXPORTS.includes(name) || exports.has(name)) {
      throw new ElaborationError(exportNameTaken(name), [{ span: decl.span, within: () => decl.name }]);
    }
    exports.set(name, instanceOf(world, decl).fn);
  }
  for (const name of world.session.features.has("checked") ? HOOK_NAMES : []) {
    exports.set(hookExport(name), instanceOf(world, libraryFunctions(world.session, HOOK_MODULE, name)[0]).fn);
  }
  elaborateReachable(world, [...exports.values()]);
  return { exports };
}

export function instanceOf(world: World, decl: FunctionDecl): Instance {
  try {
    return instantiate(
      world,
      functionTerm(
        decl,
        allParameters(world.session, decl).map(() => UNBOUND),
      ),
    );
  } catch (error) {
    throw error instanceof ElaborationError ? error.through([{ span: decl.span, within: () => decl.name }]) : error;
  }
}

function writeMain(world: World, startup: readonly FunctionDecl[]): IrFunction {
  return writeFunction(world, "start", [], [I32], (site) => {
    runStartup(site, startup);
    site.builder.end({ kind: "return", values: [site.builder.zero(I32)] });
  });
}

/** Takes the index of the test to run. */
function writeTestMain(world: World, startup: readonly FunctionDecl[], tests: readonly FunctionDecl[]): IrFunction {
  return writeFunction(world, "start", [I32], [I32], (site) => {
    const { builder } = site;
    runStartup(site, startup);
    for (const [i, test] of tests.entries()) {
      const isChosen = builder.add("eq", BOOL, [builder.params[0], builder.integer(I32, BigInt(i))], undefined);
      const [chosen, next] = builder.branch(isChosen);
      builder.current = chosen;
      runStartup(site, [test]);
      builder.end({ kind: "return", values: [builder.zero(I32)] });
      builder.current = next;
    }
    builder.end({ kind: "return", values: [builder.integer(I32, 1n)] });
  });
}

export function runStartup(site: Site, startup: readonly FunctionDecl[]): void {
  for (const decl of startup) destroyValue(site, callOrExit(site, instanceOf(site.world, decl).term, []));
}

/** For a function that gives the exit status: an error that leaves the callee is reported, and makes that 1. */
export function callOrExit(site: Site, callee: TermOf<"function">, args: readonly CallInput[]): Located {
  const { world, builder } = site;
  const { abi } = instantiate(world, callee);
  const result = newTemporary(site, abi.result.type);
  const raised = callFunction(site, callee, args, result);
  if (!raised) return result;
  const [onError, next] = builder.branch(raised.failed);
  builder.current = onError;
  callRuntime(site, "reportUnhandled", [{ ...raised.error, mode: "take" }]);
  builder.end({ kind: "return", values: [builder.integer(I32, 1n)] });
  builder.current = next;
  return result;
}
