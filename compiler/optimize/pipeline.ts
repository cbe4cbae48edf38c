/** The sequences of passes that run on one function. Each takes and leaves its blocks in order. */
import type { IrFunction } from "../ir/ir.ts";
import { hasUserCode } from "../ir/print.ts";
import { instructionCount } from "./edit/rewrite.ts";
import { advancePointers, regroupAddresses } from "./loops/addresses.ts";
import { hoistInvariants } from "./loops/hoist.ts";
import { hasLoops, type LoopNest, normalizeLoops } from "./loops/nest.ts";
import { promoteLocations } from "./loops/promote-locations.ts";
import { removeRangeChecks } from "./loops/range-checks.ts";
import { removeEmptyLoops } from "./loops/remove-empty.ts";
import { rotateLoops } from "./loops/rotate.ts";
import { unrollLoops } from "./loops/unroll.ts";
import { unrollFully } from "./loops/unroll-fully.ts";
import { unswitchLoops } from "./loops/unswitch.ts";
import type { Aliasing } from "./memory/aliasing.ts";
import { localizeAllocations } from "./memory/local-allocations.ts";
import { promoteSlots } from "./memory/promote-slots.ts";
import { lowerDivisions } from "./scalar/divisions.ts";
import { convertBranches } from "./scalar/if-convert.ts";
import { simplify } from "./scalar/simplify.ts";
import { replaceSteadyParams } from "./scalar/steady-params.ts";
import { threadJumps } from "./scalar/thread-jumps.ts";
import { tidy } from "./scalar/tidy.ts";
import { vectorizeLoops } from "./vectorize/vectorize.ts";

/** Each round finds less than the one before; stopping early costs only speed. */
const CLEAN_UP_ROUNDS = 3;
const UNROLLING_ROUNDS = 4;
const CHECK_ROUNDS = 2;
const UNSWITCHING_ROUNDS = 2;
/** In instructions. */
const LONG_FUNCTION = 2500;

function simplifyAndTidy(fn: IrFunction, aliasing?: Aliasing): void {
  simplify(fn, aliasing);
  tidy(fn);
}

/** Restores SSA form and folds what can be folded, which may free further slots. It takes any valid function. */
export function cleanUp(fn: IrFunction): void {
  promoteSlots(fn);
  for (let round = 1; ; round++) {
    simplifyAndTidy(fn);
    if (round === CLEAN_UP_ROUNDS || !promoteSlots(fn)) return;
  }
}

type LoopPass = (fn: IrFunction, nest: LoopNest) => boolean;

/** Gives a way to run loop passes that analyzes the loops again, after `repair`, only when one changed something. */
function loopPassesOn(fn: IrFunction): (pass: LoopPass, repair?: (fn: IrFunction) => void) => boolean {
  let nest: LoopNest | undefined;
  return (pass, repair = cleanUp) => {
    nest ??= normalizeLoops(fn);
    if (!pass(fn, nest)) return false;
    repair(fn);
    nest = undefined;
    return true;
  };
}

/** The first optimization of a function as it was elaborated. */
export function shape(fn: IrFunction): void {
  // Most loops can be rotated at once, which saves a round of cleaning up.
  if (fn.blocks.length > 2) rotateLoops(fn, normalizeLoops(fn));
  reshape(fn);
}

/** For a function in which there is something new to fold. */
export function reshape(fn: IrFunction): void {
  cleanUp(fn);
  const rounds = instructionCount(fn.blocks) > LONG_FUNCTION ? 1 : CLEAN_UP_ROUNDS;
  for (let round = 0; round < rounds; round++) {
    const localized = localizeAllocations(fn);
    if (!threadJumps(fn) && !localized) break;
    cleanUp(fn);
  }
  shapeLoops(fn);
}

/** Rotates loops, and removes those that do nothing or run a few times only. */
function shapeLoops(fn: IrFunction): void {
  if (!hasLoops(fn)) return;
  if (replaceSteadyParams(fn)) cleanUp(fn);
  const run = loopPassesOn(fn);
  run(rotateLoops);
  run(removeEmptyLoops, tidy);
  for (let round = 0; round < UNROLLING_ROUNDS; round++) if (!run(unrollFully)) return;
}

/** The passes that need to know the whole program. `aliasingOf` describes the function as it is when asked. */
export function finish(fn: IrFunction, aliasingOf: (fn: IrFunction) => Aliasing): void {
  const looping = hasLoops(fn);
  // The library's own code is already written with vectors, and is much of every program.
  if (!hasUserCode(fn)) {
    if (fn.blocks.length > 1 && convertBranches(fn)) tidy(fn);
    if (looping) hoistInvariants(normalizeLoops(fn), aliasingOf(fn));
    if (lowerDivisions(fn) && looping) tidy(fn);
    return;
  }
  simplifyAndTidy(fn, aliasingOf(fn));
  if (promoteSlots(fn)) simplifyAndTidy(fn);
  const converted = convertBranches(fn);
  if (converted) tidy(fn);
  if (looping) optimizeLoops(fn, aliasingOf);
  else lowerDivisions(fn);
  if (looping || converted) simplifyAndTidy(fn);
}

function optimizeLoops(fn: IrFunction, aliasingOf: (fn: IrFunction) => Aliasing): void {
  const first = normalizeLoops(fn);
  hoistInvariants(first, aliasingOf(fn));
  regroupAddresses(fn, first);
  lowerDivisions(fn);
  simplifyAndTidy(fn, aliasingOf(fn));

  const aliasing = aliasingOf(fn);
  const run = loopPassesOn(fn);
  // Hoisting may have made a short loop small enough.
  run(unrollFully);
  const hoistAndPromote: LoopPass = (_, nest) => {
    hoistInvariants(nest, aliasing);
    return promoteLocations(fn, nest, aliasing);
  };
  run(hoistAndPromote);
  // The rest copy code, which in a long function is worth the time only inside a nest.
  const isLong = instructionCount(fn.blocks) > LONG_FUNCTION;
  const hot = (nest: LoopNest): LoopNest =>
    isLong ? { ...nest, loops: nest.loops.filter((loop) => loop.parent) } : nest;
  // With a check gone, what it guarded may be hoisted: the length of an inner list, say, for the next round's check.
  for (let round = 0; round < CHECK_ROUNDS && run((_, nest) => removeRangeChecks(fn, hot(nest))); round++) {
    run(hoistAndPromote);
  }
  for (let round = 0; round < UNSWITCHING_ROUNDS; round++) if (!run((_, nest) => unswitchLoops(fn, hot(nest)))) break;
  run((_, nest) => vectorizeLoops(fn, hot(nest), aliasing), tidy);
  run((_, nest) => {
    advancePointers(nest);
    return unrollLoops(fn, hot(nest));
  }, tidy);
}
