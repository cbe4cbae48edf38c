import { writeArchive } from "../../project/archive.ts";
import { contentBytes, type FileContent } from "../../project/project.ts";
import type { Work } from "./workspace.ts";

const DOWNLOAD_START_MS = 60_000;

export function download(path: string, content: FileContent): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contentBytes(content)], { type: "application/octet-stream" }));
  link.download = path.slice(path.lastIndexOf("/") + 1);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}

export function exportZip({ title, project }: Work): void {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["project"];
  download(`${words.join("-")}.zip`, writeArchive(project));
}
