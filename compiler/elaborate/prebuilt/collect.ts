/** Makes a prebuilt library of what a world has instantiated. */
import { ArchiveWriter } from "../../ir/archive/write.ts";
import { operandsOf } from "../../ir/cfg.ts";
import type { DataBlock, IrFunction } from "../../ir/ir.ts";
import type { World } from "../world.ts";
import { lastingName } from "./names.ts";
import type { PrebuiltLibrary } from "./prebuilt.ts";

type Item = IrFunction | DataBlock;

export function collectLibrary({ shared }: World): PrebuiltLibrary {
  const writer = new ArchiveWriter();
  const instances: Record<string, PrebuiltLibrary["instances"][string]> = {};
  for (const { term, fn, placed, results } of new Set(shared.library.instances.values())) {
    const name = lastingName(term);
    if (name === undefined || results || !standsAlone(fn)) continue;
    const index = writer.addFunction(fn);
    instances[name] = placed ? [index, writer.addFunction(placed.fn), placed.count] : [index];
  }
  const archive = writer.finish();
  const globals = [...shared.libraryGlobals].flatMap(([name, block]) => {
    const index = writer.indexOfData(block);
    return index === undefined ? [] : [[name, index] as const];
  });
  return { ...archive, instances, globals: Object.fromEntries(globals) };
}

/**
 * Whether all that it leads to has a body. Nor may it lead to memory that was allocated at compile time, of which a
 * program that computed it again would have two.
 */
function standsAlone(root: IrFunction): boolean {
  const reached = new Set<Item>([root]);
  for (const item of reached) {
    if ("blocks" in item ? item.blocks.length === 0 : item.kind === "heap") return false;
    for (const next of itemsUsedBy(item)) reached.add(next);
  }
  return true;
}

function itemsUsedBy(item: Item): Item[] {
  if ("relocations" in item) return item.relocations.map(({ target }) => ("block" in target ? target.block : target));
  return item.blocks
    .flatMap(({ instructions, terminator }) => [
      ...instructions.flatMap((value) => [value, ...value.args]),
      ...operandsOf(terminator),
    ])
    .flatMap((value): Item | [] =>
      value.op === "call" || value.op === "function" ? value.imm : value.op === "data" ? value.imm.block : [],
    );
}
