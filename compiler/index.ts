/** The compiler's public face. It does no I/O, and knows nothing of its host. */
export type * from "./api.ts";
export { createCompiler } from "./compiler.ts";
export { DEFAULT_EDITION, EDITIONS } from "./dialects/editions.ts";
export { editionPinnedAbove } from "./dialects/pins.ts";
export { formatSource } from "./format/format.ts";
export { libraryReference } from "./reference/library-reference.ts";
export type * from "./reference/types.ts";
export { decodeSource } from "./source/decode.ts";
export { notebookToScript } from "./source/notebook.ts";
export { renderDiagnostic } from "./source/render.ts";
