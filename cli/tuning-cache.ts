import { createHash } from "node:crypto";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { cpus } from "node:os";
import { join } from "node:path";
import type { TuningHost } from "../compiler/autotune/api.ts";
import { cacheFolder } from "../wasm-runtime/node/cache-folder.ts";

/** Keeps each search's result in a file of its own. A folder that cannot be written only means measuring again. */
export function tuningOnDisk(
  retune: boolean | undefined,
  threadCount: number | undefined,
): Pick<TuningHost, "cache" | "device" | "retune" | "onEvent"> {
  const folder = join(cacheFolder(), "autotune");
  const pathOf = (key: string): string => join(folder, `${createHash("sha256").update(key).digest("hex")}.json`);
  const processors = cpus();
  return {
    retune,
    device: `V8 ${process.versions.v8} ${processors[0]?.model} ${threadCount ?? processors.length}`,
    onEvent(event): void {
      if (event.kind !== "recalled" || !event.output) return;
      console.error(`note: the search in ${event.title} and its output come from the cache; --retune measures again`);
    },
    cache: {
      get: (key) => readFile(pathOf(key), "utf8").catch(() => undefined),
      set: (key, value) =>
        mkdir(folder, { recursive: true })
          .then(() => writeFile(pathOf(key), value))
          .catch(() => undefined),
    },
  };
}
