/** Linear memory is a guard region, the main thread's stack, static data and then the heap. */

export const PAGE_BYTES = 65536;
export const MAXIMUM_PAGES = 65536;
/** Holds nothing, so that an access through a null pointer harms nothing. */
export const GUARD_BYTES = 2 ** 20;
const MAIN_STACK_BYTES = 8 * 2 ** 20;
export const DATA_START = GUARD_BYTES + MAIN_STACK_BYTES;

/** Each thread is an instance, so it has globals of its own. */
export const GLOBALS = {
  stackPointer: "stack_pointer",
  stackLimit: "stack_limit",
  threadPointer: "thread_pointer",
  heapBase: "heap_base",
} as const;

/** Every module exports these for itself. */
export const RESERVED_EXPORTS: readonly string[] = ["initialize", "startThread", "memory"];

export function alignUp(offset: number, align: number): number {
  return align <= 1 ? offset : Math.ceil(offset / align) * align;
}
