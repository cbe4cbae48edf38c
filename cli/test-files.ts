/** Which files `kindling test` reads. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "./usage-error.ts";

export interface TestFile {
  readonly path: string;
  readonly kind: "document" | "program";
}

const MARKDOWN_NAME = /\.(md|mdx|markdown|qmd)$/i;
const MOJO_NAME = /\.(mojo|🔥)$/iu;
/** The other Mojo files of a folder are what the tests import. */
const TEST_NAME = /^tests?[_.]|_tests?\.[^.]+$/;

export function testFilesAt(path: string): TestFile[] {
  if (!existsSync(path)) throw new UsageError(`there is no file or folder '${path}'`);
  if (statSync(path).isDirectory()) return testFilesUnder(path);
  if (MARKDOWN_NAME.test(path)) return [{ path, kind: "document" }];
  if (MOJO_NAME.test(path)) return [{ path, kind: "program" }];
  throw new UsageError(`'${path}' is not a Mojo or Markdown file`);
}

function testFilesUnder(folder: string): TestFile[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry): TestFile[] => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return testFilesUnder(path);
      if (MARKDOWN_NAME.test(path)) return [{ path, kind: "document" }];
      return MOJO_NAME.test(path) && TEST_NAME.test(entry.name) ? [{ path, kind: "program" }] : [];
    })
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}
