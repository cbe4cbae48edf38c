/**
 * Makes up for an engine that cannot terminate a worker while it runs Wasm, as JavaScriptCore cannot: there, a stopped
 * program would keep its cores busy until the tab was closed.
 *
 * Invariant: a program that runs on calls into JavaScript now and then. Each loop counts its turns, each function that
 * calls counts its entries, and a count that comes round polls.
 */

import { instructionsIn, OPCODES } from "../../compiler/binary/instructions.ts";
import { bodiesOf, type Extent, parameterCountsOf, Reader, signed, unsigned } from "../../compiler/binary/module.ts";
import { insertion, ModuleEditor, type Splice } from "../module-editor.ts";
import { POLL_TABLE } from "./connect.ts";

/** An innermost loop without calls counts in a local, which costs least. All else shares a global. */
const LOCAL_PERIOD = 2 ** 16;
const GLOBAL_PERIOD = 2 ** 12;

const I32 = 0x7f;
const NO_RESULT = 0x40;
const PLAIN_FUNCTION_TYPE: readonly number[] = [0x60, 0, 0];
const TABLE_OF_ONE_FUNCTION: readonly number[] = [0x70, 0, 1];

interface Loop {
  /** Its first instruction. */
  readonly start: number;
  isPlain: boolean;
}

export function withPolls(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  const { localGet, localTee, globalGet, globalSet, i32Const, i32Add, i32And, i32Eqz, callIndirect } = OPCODES;
  const editor = new ModuleEditor(wasm);
  // Through a table, as one more import would renumber every function.
  const table = editor.append("table", TABLE_OF_ONE_FUNCTION);
  editor.addExport(POLL_TABLE, "table", table);
  const poll = [i32Const, 0, callIndirect, ...unsigned(editor.append("type", PLAIN_FUNCTION_TYPE)), ...unsigned(table)];
  // biome-ignore format: one step a group
  const pollEvery = (period: number): number[] => [
    i32Const, ...signed(period - 1), i32And, i32Eqz,
    OPCODES.if, NO_RESULT, ...poll, OPCODES.end,
  ];
  const addOne = [i32Const, 1, i32Add];
  const global = unsigned(editor.addIntegerGlobal());
  const countInGlobal = [globalGet, ...global, ...addOne, globalSet, ...global, globalGet, ...global];
  const globalPoll = [...countInGlobal, ...pollEvery(GLOBAL_PERIOD)];

  const parameterCounts = parameterCountsOf(wasm);
  for (const [index, body] of bodiesOf(wasm)
    .filter((body) => body !== undefined)
    .entries()) {
    const { localCount, codeStart, declareLocal } = readLocals(wasm, body);
    const { loops, makesCalls } = survey(wasm, { start: codeStart, end: body.end });
    const local = unsigned(parameterCounts[index] + localCount);
    const localPoll = [localGet, ...local, ...addOne, localTee, ...local, ...pollEvery(LOCAL_PERIOD)];
    editor.editBody(body, [
      ...(loops.some((loop) => loop.isPlain) ? declareLocal : []),
      ...(makesCalls ? [insertion(codeStart, globalPoll)] : []),
      ...loops.map(({ start, isPlain }) => insertion(start, isPlain ? localPoll : globalPoll)),
    ]);
  }
  return editor.finish();
}

/** A body starts with groups of locals, each a count and a type. `declareLocal` adds a group of one integer. */
function readLocals(wasm: Uint8Array, body: Extent): { localCount: number; codeStart: number; declareLocal: Splice[] } {
  const reader = new Reader(wasm, body.start);
  const groups = reader.number();
  const oneMoreGroup = { start: body.start, end: reader.at, bytes: unsigned(groups + 1) };
  let localCount = 0;
  for (let group = 0; group < groups; group++) {
    localCount += reader.number();
    reader.at++;
  }
  return { localCount, codeStart: reader.at, declareLocal: [oneMoreGroup, insertion(reader.at, [1, I32])] };
}

function survey(wasm: Uint8Array, code: Extent): { loops: Loop[]; makesCalls: boolean } {
  const loops: Loop[] = [];
  /** For each open block, the innermost loop that it is or lies in. */
  const open: (Loop | undefined)[] = [];
  let makesCalls = false;
  for (const { opcode, end } of instructionsIn(wasm, code)) {
    const around = open.at(-1);
    const isCall = opcode === OPCODES.call || opcode === OPCODES.callIndirect;
    makesCalls ||= isCall;
    if (around && (isCall || opcode === OPCODES.loop)) around.isPlain = false;
    if (opcode === OPCODES.loop) {
      loops.push({ start: end, isPlain: true });
      open.push(loops.at(-1));
    } else if (opcode === OPCODES.block || opcode === OPCODES.if) open.push(around);
    else if (opcode === OPCODES.end) open.pop();
  }
  return { loops, makesCalls };
}
