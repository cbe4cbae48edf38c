/** The library's side of checked mode. */
import type { IrFunction, IrProgram } from "./ir.ts";

export const HOOK_MODULE = "runtime/_checked";

/** The library calls these itself. */
export const LIBRARY_HOOKS = ["size_of", "excuse"] as const;
const INSERTED_HOOKS = ["begin", "end", "allocate", "free", "check_access", "check_variable", "check_lent"] as const;

/** The functions of that module which `instrumentProgram` expects among a program's exports. */
export const HOOK_NAMES = [...INSERTED_HOOKS, ...LIBRARY_HOOKS] as const;

export type Hooks = Readonly<Record<(typeof HOOK_NAMES)[number], IrFunction>>;

/** Not an identifier, so as to differ from the program's own exports. */
export function hookExport(name: string): string {
  return `${HOOK_MODULE}:${name}`;
}

/** Separates the hooks from the program that they are to watch. */
export function takeHooks(program: IrProgram): { hooks: Hooks; watched: IrProgram } {
  const exports = new Map(program.exports);
  const entries = HOOK_NAMES.map((name) => {
    const hook = exports.get(hookExport(name));
    if (!hook) throw new Error(`checked mode needs '${name}' among the exports`);
    exports.delete(hookExport(name));
    return [name, hook];
  });
  return { hooks: Object.fromEntries(entries), watched: { exports } };
}
