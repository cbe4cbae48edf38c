/** A site is a call or an integer division in the user's code: where a failure can leave a function. */
import type { CodeRange, Program } from "../../compiler/api.ts";
import { type Instruction, instructionsIn, OPCODES } from "../../compiler/binary/instructions.ts";
import { bodiesOf, type Extent, Reader } from "../../compiler/binary/module.ts";

export interface Site extends CodeRange {
  /** Where the next instruction starts. */
  readonly end: number;
  /** A number is the index of the function called. */
  readonly action: number | "indirect-call" | "division";
}

export interface FunctionCode {
  readonly body: Extent;
  /** Those that hold the user's code. */
  readonly ranges: readonly CodeRange[];
  readonly sites: readonly Site[];
}

/** Signed and unsigned quotient and remainder, of 32 and of 64 bits. */
const DIVISIONS: readonly number[] = [0x6d, 0x6e, 0x6f, 0x70, 0x7f, 0x80, 0x81, 0x82];

/** By index. An imported function has no code. */
export function functionsOf({ wasm, codeRanges }: Program): (FunctionCode | undefined)[] {
  let next = 0;
  return bodiesOf(wasm).map((body) => {
    if (!body) return undefined;
    const ranges: CodeRange[] = [];
    const sites: Site[] = [];
    for (; codeRanges[next]?.offset < body.end; next++) {
      const range = codeRanges[next];
      if (range.frames.length === 0) continue;
      ranges.push(range);
      const end = Math.min(codeRanges[next + 1]?.offset ?? body.end, body.end);
      for (const instruction of instructionsIn(wasm, { start: range.offset, end })) {
        const action = actionOf(wasm, instruction);
        if (action !== undefined)
          sites.push({ offset: instruction.start, end: instruction.end, frames: range.frames, action });
      }
    }
    return { body, ranges, sites };
  });
}

function actionOf(wasm: Uint8Array, { opcode, start }: Instruction): Site["action"] | undefined {
  if (opcode === OPCODES.call) return new Reader(wasm, start + 1).number();
  if (opcode === OPCODES.callIndirect) return "indirect-call";
  return DIVISIONS.includes(opcode) ? "division" : undefined;
}
