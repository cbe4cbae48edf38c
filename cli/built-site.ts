import { existsSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "./package-path.ts";
import { UsageError } from "./usage-error.ts";

/** The folder of the site that came with the package. */
export function builtSite(): string {
  const folder = packagePath("dist/site");
  if (!existsSync(join(folder, "embed.js"))) throw new UsageError("the site is not built: run `npm run build` first");
  return folder;
}
