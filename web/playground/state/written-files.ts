/** What becomes of the files that a program writes. It works on a copy of the project, so that it cannot harm a draft. */

import { html } from "../../output/dom.ts";
import { button } from "../../output/problems.ts";
import { zipFiles } from "../../project/archive.ts";
import { contentOf } from "../../project/import-files.ts";
import { type FileContent, hasFile, isCodePath, type Project, pathProblem } from "../../project/project.ts";
import { formatBytes, formatCount } from "../format.ts";
import { download } from "./downloads.ts";
import type { FileActions } from "./file-actions.ts";

export type WrittenFiles = ReadonlyMap<string, Uint8Array<ArrayBuffer>>;

/** More files would bury the project's tabs, and more bytes would slow down the saving of each edit. */
const MOST_FILES = 50;
const MOST_JOINING_BYTES = 8 * 2 ** 20;

/** Puts the files in the project where that is safe, and gives their list for Output. */
export function settleWrittenFiles(written: WrittenFiles, ranWith: Project, files: FileActions): HTMLElement {
  if (written.size > MOST_FILES) {
    const save = button("output-action", "Download as zip", () => download("written.zip", zipFiles(written)));
    return html("div", "output-note", `Wrote ${formatCount(written.size, "file")} `, save);
  }
  const joining: Record<string, FileContent> = {};
  let room = MOST_JOINING_BYTES;
  for (const [path, bytes] of written) {
    const replacesCode = hasFile(ranWith, path) && isCodePath(path);
    if (pathProblem(path) || replacesCode || bytes.length > room) continue;
    joining[path] = contentOf(bytes);
    room -= bytes.length;
  }
  const joined = files.receiveFromRun(joining, ranWith);

  const rows = [...written].map(([path, bytes]) => {
    const show = (): unknown => files.navigate({ path, line: 1, column: 1 });
    const add = (): void => files.add({ files: { [path]: contentOf(bytes) }, entry: undefined });
    const action = joined.includes(path)
      ? button("output-action", "Show", show)
      : button("output-action", hasFile(ranWith, path) ? "Replace in project" : "Add to project", add);
    const save = button("output-action", "Download", () => download(path, bytes));
    return html(
      "div",
      "output-note",
      `Wrote ${path} (${formatBytes(bytes.length)}) `,
      save,
      pathProblem(path) ? "" : action,
    );
  });
  return html("div", "", ...rows);
}
