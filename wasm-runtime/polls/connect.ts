/** The worker's side of the polls that `insert.ts` adds to a module. */

/** Not an identifier, so as to differ from the program's own exports. */
export const POLL_TABLE = "poll:table";

/** A table holds only Wasm's functions. This module makes one of its import `f.f`, and exports that as `f`. */
// biome-ignore format: one section a line
const WRAPPER = Uint8Array.of(
  0, 97, 115, 109, 1, 0, 0, 0,
  1, 4, 1, 96, 0, 0,
  2, 7, 1, 1, 102, 1, 102, 0, 0,
  7, 5, 1, 1, 102, 0, 0,
);

/** Only its errors have a `line`. */
export const IS_JAVASCRIPTCORE: boolean = "line" in new Error();

/** The engine looks for a termination inside its own functions. An empty one would be optimized to nothing. */
function noticeTermination(): void {
  JSON.parse("0");
}

export function connectPolls(exports: WebAssembly.Exports, poll: () => void = noticeTermination): void {
  const table = exports[POLL_TABLE];
  if (!(table instanceof WebAssembly.Table)) return;
  table.set(0, new WebAssembly.Instance(new WebAssembly.Module(WRAPPER), { f: { f: poll } }).exports.f);
}
