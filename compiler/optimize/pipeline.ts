/** The sequences of passes that run on one function. Each takes a tidy function and leaves one. */
import { analyzeCfg, isLoopHeader } from "../ir/cfg.ts";
import type { IrFunction } from "../ir/ir.ts";
import { advancePointers, regroupAddresses } from "./loops/addresses.ts";
import { hoistInvariants } from "./loops/hoist.ts";
import { normalizeLoops } from "./loops/nest.ts";
import { promoteLocations } from "./loops/promote-locations.ts";
import { rotateLoops } from "./loops/rotate.ts";
import { unrollLoops } from "./loops/unroll.ts";
import { unrollFully } from "./loops/unroll-fully.ts";
import { unswitchLoops } from "./loops/unswitch.ts";
import type { Aliasing } from "./memory/aliasing.ts";
import { promoteSlots } from "./memory/promote-slots.ts";
import { lowerDivisions } from "./scalar/divisions.ts";
import { convertBranches } from "./scalar/if-convert.ts";
import { simplify } from "./scalar/simplify.ts";
import { threadJumps } from "./scalar/thread-jumps.ts";
import { tidy } from "./scalar/tidy.ts";
import { vectorizeLoops } from "./vectorize/vectorize.ts";

/** Each round finds less than the one before; stopping early costs only speed. */
const CLEAN_UP_ROUNDS = 4;
const UNROLLING_ROUNDS = 4;

function simplifyAndTidy(fn: IrFunction, aliasing?: Aliasing): void {
  simplify(fn, aliasing);
  tidy(fn);
}

/** The scalar passes, repeated while one uncovers work for another. It takes any valid function. */
export function cleanUp(fn: IrFunction): void {
  promoteSlots(fn);
  for (let round = 1; ; round++) {
    simplifyAndTidy(fn);
    if (round === CLEAN_UP_ROUNDS) return;
    const threaded = fn.blocks.length > 1 && threadJumps(fn);
    if (!promoteSlots(fn) && !threaded) return;
  }
}

function hasLoops(fn: IrFunction): boolean {
  if (fn.blocks.length === 1) return false;
  const cfg = analyzeCfg(fn);
  return cfg.blocks.some((block) => isLoopHeader(cfg, block));
}

/** Rotates loops, and removes those that run a few times only. */
export function shapeLoops(fn: IrFunction): void {
  if (!hasLoops(fn)) return;
  if (rotateLoops(fn)) cleanUp(fn);
  for (let round = 0; round < UNROLLING_ROUNDS && unrollFully(fn); round++) cleanUp(fn);
  tidy(fn);
}

/** The passes that need to know the whole program. `aliasingOf` describes the function as it is when asked. */
export function finish(fn: IrFunction, aliasingOf: (fn: IrFunction) => Aliasing): void {
  simplifyAndTidy(fn, aliasingOf(fn));
  if (promoteSlots(fn)) simplifyAndTidy(fn);
  if (convertBranches(fn)) simplifyAndTidy(fn);
  if (hasLoops(fn)) optimizeLoops(fn, aliasingOf);
  if (lowerDivisions(fn)) simplifyAndTidy(fn);
}

function optimizeLoops(fn: IrFunction, aliasingOf: (fn: IrFunction) => Aliasing): void {
  let nest = normalizeLoops(fn);
  hoistInvariants(nest, aliasingOf(fn));
  regroupAddresses(fn, nest);
  simplifyAndTidy(fn, aliasingOf(fn));

  nest = normalizeLoops(fn);
  const aliasing = aliasingOf(fn);
  hoistInvariants(nest, aliasing);
  if (promoteLocations(fn, nest, aliasing)) cleanUp(fn);
  if (unswitchLoops(fn)) cleanUp(fn);
  if (vectorizeLoops(fn, aliasingOf(fn))) simplifyAndTidy(fn);
  unrollLoops(fn);
  simplifyAndTidy(fn);
  advancePointers(normalizeLoops(fn));
  simplifyAndTidy(fn);
}
