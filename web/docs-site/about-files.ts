/** What lies beside the About pages. */
import { readdirSync, readFileSync } from "node:fs";
import { sourceArchive } from "../../scripts/source-archive.ts";

export const SOURCE_ARCHIVE = "kindling-source.zip";
const IMAGES = new URL("../../docs/images/", import.meta.url);

/** How to make each file, by its path from the site's root. */
export function aboutFiles(): Map<string, () => Uint8Array> {
  const files = new Map([[`about/${SOURCE_ARCHIVE}`, sourceArchive]]);
  for (const name of readdirSync(IMAGES)) files.set(`about/images/${name}`, () => readFileSync(new URL(name, IMAGES)));
  return files;
}
