/**
 * Makes up for an engine whose stack traces name functions but not places in them, as JavaScriptCore's do.
 *
 * Each function with sites gets a marker: an exported global that holds a site's offset in the original module while
 * that site runs, and 0 once it is done. Loads and stores are too frequent to be marked.
 */
import type { Program } from "../../compiler/api.ts";
import { OPCODES } from "../../compiler/binary/instructions.ts";
import { signed, unsigned } from "../../compiler/binary/module.ts";
import { insertion, ModuleEditor } from "../module-editor.ts";
import { functionsOf } from "./sites.ts";
import { markerExport } from "./stack.ts";

export function withMarkers(program: Program): Uint8Array<ArrayBuffer> {
  const editor = new ModuleEditor(program.wasm);
  for (const [index, code] of functionsOf(program).entries()) {
    if (!code?.sites.length) continue;
    const marker = editor.addIntegerGlobal();
    editor.addExport(markerExport(index), "global", marker);
    // This leaves the operand stack as it was, so it fits between any two instructions.
    const set = (value: number): number[] => [
      OPCODES.i32Const,
      ...signed(value),
      OPCODES.globalSet,
      ...unsigned(marker),
    ];
    editor.editBody(
      code.body,
      code.sites.flatMap(({ offset, end }) => [insertion(offset, set(offset)), insertion(end, set(0))]),
    );
  }
  return editor.finish();
}
