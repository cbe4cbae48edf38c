import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { UsageError } from "./usage-error.ts";

/** Lists what the last copy wrote, so that the next removes that and nothing else. */
const RECORD = ".kindling-site.json";

/** `target` must be new, empty, or an earlier copy. */
export function copySite(site: string, target: string): void {
  if (statSync(target, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`'${target}' is a file`);
  mkdirSync(target, { recursive: true });
  const earlier = recordedFiles(target);
  const present = filesUnder(target);
  if (earlier === undefined && present.length > 0) {
    throw new UsageError(`'${target}' holds other files: name a new folder, such as '${join(target, "kindling")}'`);
  }

  for (const path of present) if (earlier?.includes(path)) rmSync(join(target, path));
  // Written first, so that a copy that was interrupted can be made again.
  writeFileSync(join(target, RECORD), `${JSON.stringify({ version: 1, files: filesUnder(site) }, null, 2)}\n`);
  cpSync(site, target, { recursive: true });
}

function recordedFiles(folder: string): readonly string[] | undefined {
  const record = join(folder, RECORD);
  return existsSync(record) ? JSON.parse(readFileSync(record, "utf8")).files : undefined;
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
}
