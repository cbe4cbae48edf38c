/** Adds the `metadata.code.branch_hint` section, for which Binaryen has no API. Engines that lack it ignore it. */

export interface BranchHint {
  /** Of an `if` or a `br_if`, in the module's bytes. */
  readonly offset: number;
  readonly isLikely: boolean;
}

const SECTION_NAME = "metadata.code.branch_hint";
const HEADER_BYTES = 8;
const CUSTOM_SECTION = 0;
const CODE_SECTION = 10;
const BRANCH_OPCODES: readonly number[] = [0x04, 0x0d];

/** `hints` are in order. The section goes before the code, which moves by as much as the module grows. */
export function withBranchHints(
  wasm: Uint8Array,
  hints: readonly BranchHint[],
  importedFunctions: number,
): Uint8Array<ArrayBuffer> {
  let at = HEADER_BYTES;
  const readNumber = (): number => {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      value += (wasm[at] & 127) * scale;
      if (wasm[at++] < 128) return value;
    }
  };
  while (wasm[at++] !== CODE_SECTION) {
    const size = readNumber();
    at += size;
  }
  const codeStart = at - 1;
  readNumber();

  const entries: number[][] = [];
  // A pass that replaces a branch leaves its location on whatever takes its place.
  const branches = hints.filter(({ offset }) => BRANCH_OPCODES.includes(wasm[offset]));
  for (let index = 0, count = readNumber(), next = 0; index < count; index++) {
    const size = readNumber();
    const inBody: number[][] = [];
    for (; branches[next]?.offset < at + size; next++) {
      inBody.push([...leb128(branches[next].offset - at), 1, Number(branches[next].isLikely)]);
    }
    if (inBody.length > 0) entries.push([...leb128(importedFunctions + index), ...vector(inBody)]);
    at += size;
  }

  const content = [SECTION_NAME.length, ...new TextEncoder().encode(SECTION_NAME), ...vector(entries)];
  const section = entries.length === 0 ? [] : [CUSTOM_SECTION, ...leb128(content.length), ...content];
  const hinted = new Uint8Array(wasm.length + section.length);
  hinted.set(wasm.subarray(0, codeStart));
  hinted.set(section, codeStart);
  hinted.set(wasm.subarray(codeStart), codeStart + section.length);
  return hinted;
}

function vector(items: readonly number[][]): number[] {
  return [...leb128(items.length), ...items.flat()];
}

function leb128(value: number): number[] {
  return value < 128 ? [value] : [128 | (value & 127), ...leb128(value >>> 7)];
}
