import type { DataAddress, DataBlock, IrFunction, Literal } from "../ir/ir.ts";
import { freshId } from "./ids.ts";

/** The scalars of a value that lives in registers, or the bytes of one that lives in memory. */
export type ConstantValue = { readonly literals: readonly Literal[] } | { readonly memory: DataBlock };

/** Functions and the memory of globals are equal only to themselves. */
const identities = new WeakMap<DataBlock | IrFunction, number>();
/** It gives each byte a character of its own. */
const BYTES_AS_TEXT = new TextDecoder("latin1");

export function holdsAddresses(value: ConstantValue): boolean {
  return "memory" in value || value.literals.some((literal) => "block" in literal);
}

/** The whole value as text, which is the same exactly where the contents are, wherever they were computed. */
export function contentsOf(value: ConstantValue): string {
  const blocks = new Map<DataBlock, number>();
  const spell = (literal: Literal): string => {
    if ("blocks" in literal) return `f${identityOf(literal)}`;
    if (!("block" in literal)) return literal.map((lane) => (Object.is(lane, -0) ? "-0" : String(lane))).join(" ");
    const { block, offset } = literal;
    if (block.kind === "global") return `g${identityOf(block)}+${offset}`;
    if (!blocks.has(block)) blocks.set(block, blocks.size);
    return `b${blocks.get(block)}+${offset}`;
  };
  let text = ("memory" in value ? [{ block: value.memory, offset: 0 }] : value.literals).map(spell).join("|");
  // Spelling a block's addresses adds the blocks that they lead to.
  for (const { bytes, relocations } of blocks.keys()) {
    text += `/${bytes.length}:${BYTES_AS_TEXT.decode(bytes)}`;
    for (const { offset, target } of relocations) text += `${offset}:${spell(target)};`;
  }
  return text;
}

function identityOf(item: DataBlock | IrFunction): number {
  const id = identities.get(item) ?? freshId();
  identities.set(item, id);
  return id;
}

/** The layout of a `StringLiteral`: the address of NUL-terminated bytes, and their count. */
export function stringValue(text: Uint8Array | string): ConstantValue {
  const content = typeof text === "string" ? new TextEncoder().encode(text) : text;
  const bytes = new Uint8Array(content.length + 1);
  bytes.set(content);
  const address: DataAddress = { block: { bytes, align: 1, relocations: [], kind: "constant" }, offset: 0 };
  return { literals: [address, [BigInt(content.length)]] };
}

/** Also of any other text that starts with its address and its length. */
export function stringOf(value: ConstantValue): string | undefined {
  const [address, length] = "literals" in value ? value.literals : addressAndLength(value.memory);
  if (!Array.isArray(length)) return undefined;
  if (!("block" in address)) return length[0] === 0n ? "" : undefined;
  return new TextDecoder().decode(address.block.bytes.subarray(address.offset, address.offset + Number(length[0])));
}

const LENGTH_OFFSET = 8;

function addressAndLength({ bytes, relocations }: DataBlock): Literal[] {
  if (bytes.length < 2 * LENGTH_OFFSET) return [];
  const length = new DataView(bytes.buffer, bytes.byteOffset).getBigInt64(LENGTH_OFFSET, true);
  return [relocations.find(({ offset }) => offset === 0)?.target ?? [0n], [length]];
}
