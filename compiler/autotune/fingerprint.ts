import { isLeaf } from "../ir/cfg.ts";
import type { Block, DataBlock, Edge, IrFunction, IrProgram, Value } from "../ir/ir.ts";
import { numbered } from "../ir/numbered.ts";

/** A digest of what a program does. It leaves out names and lines, so that an edit elsewhere does not change it. */
export function fingerprint(program: IrProgram): string {
  const encoder = new TextEncoder();
  const order = new Map<IrFunction | DataBlock, number>();
  const nameOf = (item: IrFunction | DataBlock): string => `@${numbered(order, item)}`;
  for (const fn of program.exports.values()) nameOf(fn);
  const digests: string[] = [];
  for (const item of order.keys()) {
    const text = "blocks" in item ? functionText(item, nameOf) : dataText(item, nameOf);
    digests.push(bytesKey(encoder.encode(text)));
  }
  return bytesKey(encoder.encode(digests.join().padEnd(1024)));
}

const LONGEST_SPELLED = 256;

/** Short contents are spelled out, and long ones get 128 bits. A collision would only reuse another search's timings. */
function bytesKey(bytes: Uint8Array): string {
  if (bytes.length <= LONGEST_SPELLED) return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const digests = [0x01000193, 0x5bd1e995, 0x27d4eb2f, 0x165667b1].map((multiplier) => {
    let hash = multiplier;
    for (const byte of bytes) {
      hash = Math.imul(hash ^ byte, multiplier);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(36);
  });
  return `${bytes.length}~${digests.join("~")}`;
}

type Namer = (item: IrFunction | DataBlock) => string;

function dataText({ bytes, relocations }: DataBlock, nameOf: Namer): string {
  return (
    bytesKey(bytes) +
    relocations
      .map(
        ({ offset, target }) => `${offset}${"block" in target ? nameOf(target.block) + target.offset : nameOf(target)}`,
      )
      .join()
  );
}

function functionText(fn: IrFunction, nameOf: Namer): string {
  const local = new Map<unknown, number>();
  const immediate = (value: Value): string => {
    if (value.op === "call" || value.op === "function") return nameOf(value.imm);
    if (value.op === "data") return `${nameOf(value.imm.block)}+${value.imm.offset}`;
    if (value.op === "slot") return `${numbered(local, value.imm)}:${value.imm.size}`;
    return value.op === "callIndirect" || value.op === "line" ? "" : String(value.imm);
  };
  const head = (value: Value): string => `${value.op} ${value.type.lane}${value.type.lanes} ${immediate(value)}`;
  const use = (value: Value): string => (isLeaf(value) ? head(value) : `%${numbered(local, value)}`);
  const edge = ({ target, args }: Edge): string => `${numbered(local, target)}(${args.map(use)})`;
  const ending = ({ terminator }: Block): string => {
    if (terminator.kind === "branch")
      return use(terminator.condition) + edge(terminator.whenTrue) + edge(terminator.whenFalse);
    return terminator.kind === "jump"
      ? edge(terminator.edge)
      : terminator.kind === "return"
        ? `return ${terminator.values.map(use)}`
        : "trap";
  };
  const blockText = (block: Block): string =>
    `${numbered(local, block)} ${block.unroll}(${block.params.map(use)})${block.instructions.map((value) => `${use(value)}=${head(value)}(${value.args.map(use)})`)};${ending(block)}`;
  return fn.inline + fn.blocks.map(blockText).join("\n");
}
