/**
 * Prepares groups of blocks for being copied, by cutting the direct uses of their values from outside.
 *
 * A group with one exit passes such values to a new block behind that exit. One with several stores them to slots
 * on the way out; `promoteSlots` restores SSA form once the copies have been made.
 */
import { type Cfg, dominates, edgesOf } from "../../ir/cfg.ts";
import type { Block, IrFunction, Value } from "../../ir/ir.ts";
import type { LoopExit } from "../../ir/loops.ts";
import { Builder, makeParam, makeSlot } from "./build.ts";
import { splitEdge, substituteAll, substituteInTerminator } from "./rewrite.ts";
import { ValueMap } from "./value-map.ts";

interface Region {
  readonly blocks: Block[];
  readonly exits: readonly LoopExit[];
  /** For each value used outside: its parameter behind the only exit, or else its slot. */
  readonly standIns: Map<Value, Value>;
}

/**
 * The groups must not overlap, and each is entered only at its first block.
 * Gives each group with the blocks that were added to it. `cfg` is out of date afterwards.
 */
export function isolateRegions(fn: IrFunction, cfg: Cfg, groups: readonly (readonly Block[])[]): Block[][] {
  const regionOf: (Region | undefined)[] = cfg.blocks.map(() => undefined);
  const definedIn = new ValueMap<Block>();
  const regions = groups.map((blocks): Region => {
    const exits: LoopExit[] = [];
    const region = { blocks: blocks.slice(), exits, standIns: new Map() };
    for (const block of blocks) regionOf[block.id] = region;
    for (const from of blocks) {
      for (const param of from.params) definedIn.set(param, from);
      for (const instruction of from.instructions) definedIn.set(instruction, from);
      for (const edge of edgesOf(from)) if (regionOf[edge.target.id] !== region) exits.push({ from, edge });
    }
    return region;
  });

  for (const block of cfg.blocks) {
    const reloads: Value[] = [];
    const redirect = (value: Value): Value => {
      const home = definedIn.get(value);
      const region = home && regionOf[home.id];
      if (!region || region === regionOf[block.id]) return value;
      const direct = region.exits.length === 1;
      const standIn = region.standIns.get(value) ?? (direct ? makeParam(value.type) : makeSlot(value.type));
      region.standIns.set(value, standIn);
      return direct ? standIn : Builder.appendingTo(reloads).load(value.type, standIn);
    };
    for (const instruction of block.instructions) substituteAll(instruction.args, redirect);
    substituteInTerminator(block.terminator, redirect);
    if (reloads.length > 0) block.instructions = reloads.concat(block.instructions);
  }

  for (const region of regions) {
    if (region.exits.length === 1) passThroughExit(fn, region.exits[0], region.standIns);
    else if (region.standIns.size > 0) storeOnExits(fn, cfg, region, definedIn);
  }
  return regions.map((region) => region.blocks);
}

/** The edge's own arguments go through the new block too, so that it reads nothing else of the region. */
function passThroughExit(fn: IrFunction, { from, edge }: LoopExit, standIns: ReadonlyMap<Value, Value>): void {
  const passed = [...standIns.keys(), ...edge.args];
  const landing = splitEdge(fn, from, edge);
  edge.args = edge.args.map((arg) => makeParam(arg.type));
  landing.params = [...standIns.values(), ...edge.args];
  for (const entering of edgesOf(from)) if (entering.target === landing) entering.args = passed;
}

function storeOnExits(fn: IrFunction, cfg: Cfg, region: Region, definedIn: ValueMap<Block>): void {
  for (const { from, edge } of region.exits) {
    const landing = splitEdge(fn, from, edge);
    const build = Builder.appendingTo(landing.instructions);
    for (const [value, slot] of region.standIns) {
      const home = definedIn.get(value);
      if (home && dominates(cfg, home, from)) build.store(slot, value);
    }
    region.blocks.push(landing);
  }
}
