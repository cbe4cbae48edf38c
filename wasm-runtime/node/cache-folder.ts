import { homedir } from "node:os";
import { join } from "node:path";

/** Holds what can always be made or fetched again: tuning results, Python's snapshot and its packages. */
export function cacheFolder(): string {
  const { KINDLING_CACHE, XDG_CACHE_HOME } = process.env;
  return KINDLING_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "kindling");
}
