/** Pictures as addresses for `<img>`, in which not even an SVG can run a script or fetch anything. */
import { contentBytes, type FileContent } from "../project/project.ts";
import { type JsonObject, textOf } from "./notebook.ts";

const SVG = "image/svg+xml";
const TYPES: ReadonlyMap<string, string> = new Map([
  ["png", "image/png"],
  ["jpg", "image/jpeg"],
  ["jpeg", "image/jpeg"],
  ["gif", "image/gif"],
  ["webp", "image/webp"],
  ["svg", SVG],
]);

/** `bundle` holds one thing in several forms, by media type, as outputs and attachments do. */
export function pictureInBundle(bundle: JsonObject): string | undefined {
  const type = [...TYPES.values()].find((candidate) => candidate in bundle);
  if (type === undefined) return undefined;
  const data = textOf(bundle[type]);
  // Outputs hold an SVG as text, and attachments in base 64.
  return `data:${type};base64,${type === SVG && data.includes("<") ? toBase64(contentBytes(data)) : data}`;
}

export function pictureInFile(path: string, content: FileContent): string | undefined {
  const type = TYPES.get(path.replace(/.*\./, "").toLowerCase());
  return type && `data:${type};base64,${toBase64(contentBytes(content))}`;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}
