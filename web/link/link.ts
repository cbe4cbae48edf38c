/**
 * Links that hold a whole project in their fragment, so that no server sees or stores it.
 *
 * `#v2=DATA.CHECKSUM` is what Share makes. `#code=SOURCE` is for people and tools that write links themselves.
 * A link must mean the same for ever: a change of format takes a new version number.
 */
import { type Project, singleFileProject } from "../project/project.ts";
import { fromBase64Url, toBase64Url } from "./base64url.ts";
import { compress, decompress } from "./compression.ts";
import { type Payload, parsePayload, serializeProject } from "./payload.ts";

/** The most that a link may inflate to. */
export const MAX_LINK_CONTENT_BYTES: number = 8 * 1024 * 1024;

export type DecodedLink =
  /** The fragment is not meant as a project. */
  | { readonly kind: "none" }
  | ({ readonly kind: "project" } & Payload)
  | { readonly kind: "invalid"; readonly problem: LinkProblem; readonly message: string };

export type LinkProblem = keyof typeof MESSAGES;

const MESSAGES = {
  "cut-short": "This link is incomplete: its end is missing. Chat and mail programs often cut long links short.",
  mangled: "This link was altered on its way here, so it cannot be opened. Ask for it again, or for a zip.",
  "too-large": `This link holds more than ${MAX_LINK_CONTENT_BYTES / 2 ** 20} MB, so it was not opened.`,
  "too-new": "This link was made by a newer release of Kindling than this one.",
} as const;

const VERSION = 2;
const CHECKSUM_LENGTH = 7;

/** The fragment, with its `#`. */
export function encodeLink(project: Project, title?: string): string {
  return sealLink(compress(serializeProject(project, title)));
}

/** The checksum comes last: a cut link loses it, and no link ends in punctuation that a chat program would drop. */
export function sealLink(compressed: Uint8Array): string {
  const data = toBase64Url(compressed);
  return `#v${VERSION}=${data}.${checksum(data)}`;
}

/** Reads `location.hash`. Never throws. */
export function decodeLink(fragment: string): DecodedLink {
  const [, format, body = ""] = /^#?(code|v\d+)(?:=|%3D)(.*)$/s.exec(fragment) ?? [];
  if (format === undefined) return { kind: "none" };
  if (format === "code") return decodeSource(body);
  const version = Number(format.slice(1));
  return version >= 1 && version <= VERSION ? decodePayload(body, version) : invalid("too-new");
}

function decodeSource(body: string): DecodedLink {
  if (body.length > MAX_LINK_CONTENT_BYTES) return invalid("too-large");
  try {
    return { kind: "project", project: singleFileProject(decodeURIComponent(body), { edition: "auto" }) };
  } catch {
    return invalid(/%[\da-f]{0,2}$/i.test(body) ? "cut-short" : "mangled");
  }
}

function decodePayload(body: string, version: number): DecodedLink {
  const repaired = undoTransport(body);
  const [, data, stated] = /^([\w-]*)\.(\w{7})/.exec(repaired) ?? [];
  if (data === undefined) return invalid(/^[\w-]*(\.\w*)?\W*$/.test(repaired) ? "cut-short" : "mangled");
  if (stated !== checksum(data)) return invalid("mangled");
  try {
    const content = decompress(fromBase64Url(data), MAX_LINK_CONTENT_BYTES);
    if (content === undefined) return invalid("too-large");
    const payload = parsePayload(content, version);
    if (payload === "unknown-edition") return invalid("too-new");
    return payload === undefined ? invalid("mangled") : { kind: "project", ...payload };
  } catch {
    return invalid("mangled");
  }
}

/** Line wrapping, Markdown escapes and needless percent-encoding lose nothing, so they are forgiven. */
function undoTransport(body: string): string {
  return body
    .replace(/%([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/[\s\\]/g, "");
}

/** 32-bit FNV-1a, which notices any change to a single character. It guards against accidents, not forgery. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36).padStart(CHECKSUM_LENGTH, "0");
}

function invalid(problem: LinkProblem): DecodedLink {
  return { kind: "invalid", problem, message: MESSAGES[problem] };
}
