import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SETTING_FILE } from "../web/python/setting.ts";

/** Playwright's global set-up: the specs get a copy of the built site whose Python packages do not come from a CDN. */
export default function copySite(): () => void {
  const built = process.env.KINDLING_SITE ?? join(import.meta.dirname, "../dist/site");
  if (!existsSync(join(built, "index.html"))) throw new Error(`No site in ${built}: run npm run build.`);
  const copy = mkdtempSync(join(tmpdir(), "kindling-site-"));
  cpSync(built, copy, { recursive: true });
  writeFileSync(join(copy, SETTING_FILE), "no-packages/\n");
  process.env.KINDLING_SITE = copy;
  return () => rmSync(copy, { recursive: true });
}
