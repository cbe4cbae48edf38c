/** The page's address, which names the open work, and its entry in the browser's history, which names the draft. */

import { decodeLink, encodeLink } from "../../link/link.ts";
import { EXAMPLES } from "../examples.ts";
import type { Notices } from "./notices.ts";
import type { Work } from "./workspace.ts";

/** The folder that holds the page. */
export const SITE_URL: URL = new URL(".", location.href);
export const UNNAMED_LINK = "From a link";
const EXAMPLE_PREFIX = "#example=";
/** In characters or bytes. Packing more after each pause in typing would be felt. */
const MOST_ADDRESSED_CONTENT = 256_000;

/** The example or the link in the address. One that cannot be read is reported, and opens nothing. */
export function workInAddress(notices: Notices): Work | undefined {
  const refuse = (message: string): undefined => void notices.post({ topic: "link", tone: "problem", message });
  notices.dismiss("link");
  if (location.hash.startsWith(EXAMPLE_PREFIX)) {
    const id = location.hash.slice(EXAMPLE_PREFIX.length);
    return EXAMPLES.find((example) => example.id === id) ?? refuse("This link names an example that does not exist.");
  }
  const link = decodeLink(location.hash);
  if (link.kind === "invalid") return refuse(link.message);
  return link.kind === "project" ? { title: link.title ?? UNNAMED_LINK, project: link.project } : undefined;
}

/** The lineage of the draft that was open at this entry of the history. A link that is followed has none. */
export function draftInHistory(): string | undefined {
  return typeof history.state?.draft === "string" ? history.state.draft : undefined;
}

/** Empty for work that is too large. */
export function fragmentOf({ title, project }: Work): string {
  const example = EXAMPLES.find((candidate) => candidate.project === project && candidate.title === title);
  if (example) return EXAMPLE_PREFIX + example.id;
  const size = Object.values(project.files).reduce((sum, { length }) => sum + length, project.stdin.length);
  return size > MOST_ADDRESSED_CONTENT ? "" : encodeLink(project, title);
}

export function writeAddress(how: "pushState" | "replaceState", fragment: string, draft: string | undefined): void {
  if (fragment === location.hash && draft === draftInHistory()) return;
  history[how]({ draft }, "", location.pathname + location.search + fragment);
}
