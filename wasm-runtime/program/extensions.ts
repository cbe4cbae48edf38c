import { checkedMode } from "../checked/extension.ts";
import { libc } from "../libc/extension.ts";
import { python } from "../python/extension.ts";
import { tuning } from "../tuning/extension.ts";
import type { Extension, Imports, ThreadContext } from "./context.ts";
import { baseImports } from "./instance.ts";

const EXTENSIONS: readonly Extension[] = [libc, checkedMode, python, tuning];

export function extensionsFor(importNames: readonly string[]): Extension[] {
  return EXTENSIONS.filter(({ prefix }) => importNames.some((name) => name.startsWith(prefix)));
}

/** The imports that each thread has its own copy of. */
export function threadImports(thread: ThreadContext, importNames: readonly string[]): Imports {
  return Object.assign(
    baseImports(thread),
    ...extensionsFor(importNames).map((extension) => extension.everyThread?.(thread)),
  );
}
