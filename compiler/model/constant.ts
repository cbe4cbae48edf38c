import type { DataAddress, DataBlock, IrFunction, Literal } from "../ir/ir.ts";
import { freshId } from "./declarations.ts";

/** The scalars of a value that lives in registers, or the bytes of one that lives in memory. */
export type ConstantValue = { readonly literals: readonly Literal[] } | { readonly memory: DataBlock };

const identityKeys = new WeakMap<DataBlock | IrFunction, string>();
const LONGEST_SPELLED_BLOCK = 256;

/** Equal contents give equal keys, wherever they were computed. */
export function constantKey(value: ConstantValue): string {
  return "memory" in value ? blockKey(value.memory) : value.literals.map(literalKey).join("|");
}

function literalKey(literal: Literal): string {
  if ("block" in literal) return `${blockKey(literal.block)}+${literal.offset}`;
  if ("blocks" in literal) {
    if (!identityKeys.has(literal)) identityKeys.set(literal, `f${freshId()}`);
    return identityKeys.get(literal) ?? "";
  }
  return literal.map((lane) => (Object.is(lane, -0) ? "-0" : String(lane))).join(" ");
}

/** Walks the graph of blocks breadth first, naming each by the order in which it is met. */
function blockKey(root: DataBlock): string {
  let key = identityKeys.get(root);
  if (key !== undefined) return key;
  const order = new Map<DataBlock, number>([[root, 0]]);
  let text = "";
  for (const block of order.keys()) {
    text += `${bytesKey(block.bytes)}/`;
    for (const { offset, target } of block.relocations) {
      if ("block" in target && !order.has(target.block)) order.set(target.block, order.size);
      text += `${offset}:${"block" in target ? `${order.get(target.block)}+${target.offset}` : literalKey(target)}/`;
    }
  }
  key = `{${text.length > 4 * LONGEST_SPELLED_BLOCK ? bytesKey(new TextEncoder().encode(text)) : text}}`;
  identityKeys.set(root, key);
  return key;
}

/** Short blocks are spelled out; long ones get a 128-bit digest. */
export function bytesKey(bytes: Uint8Array): string {
  if (bytes.length <= LONGEST_SPELLED_BLOCK) {
    let text = "";
    for (const byte of bytes) text += (byte < 16 ? "0" : "") + byte.toString(16);
    return text;
  }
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

/** The layout of a `StringLiteral`: the address of NUL-terminated bytes, and their count. */
export function stringValue(text: Uint8Array | string): ConstantValue {
  const content = typeof text === "string" ? new TextEncoder().encode(text) : text;
  const bytes = new Uint8Array(content.length + 1);
  bytes.set(content);
  const address: DataAddress = { block: { bytes, align: 1, relocations: [], kind: "constant" }, offset: 0 };
  return { literals: [address, [BigInt(content.length)]] };
}

export function stringOf(value: ConstantValue): string | undefined {
  if (!("literals" in value) || value.literals.length !== 2) return undefined;
  const [address, length] = value.literals;
  if (!("block" in address) || !Array.isArray(length)) return undefined;
  return new TextDecoder().decode(address.block.bytes.subarray(address.offset, address.offset + Number(length[0])));
}
