import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { siteHeaders } from "./headers.ts";

test.each([
  ["public/_headers", (name, value) => `  ${name}: ${value}\n`],
  ["public/.htaccess", (name, value) => `Header set ${name} "${value}"`],
  ["public/vercel.json", (name, value) => `{ "key": "${name}", "value": "${value}" }`],
  ["docs/hosting.md", (name, value) => `add_header ${name} ${value};`],
])("%s has every header of the site", (file, line) => {
  const text = readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
  for (const [name, value] of Object.entries(siteHeaders)) expect(text).toContain(line(name, value));
});
