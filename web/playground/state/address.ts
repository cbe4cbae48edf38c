/** What the page's address asks for. */

import { decodeLink } from "../../link/link.ts";
import { EXAMPLES, type Example } from "../examples.ts";
import type { Notices } from "./notices.ts";
import type { Work } from "./workspace.ts";

/** The folder that holds the page. */
export const SITE_URL: URL = new URL(".", location.href);
const EXAMPLE_PREFIX = "#example=";

/** The example or the link in the address. One that cannot be read is reported, and opens nothing. */
export function workInAddress(notices: Notices): Work | undefined {
  const refuse = (message: string): undefined => void notices.post({ topic: "link", tone: "problem", message });
  if (location.hash.startsWith(EXAMPLE_PREFIX)) {
    const id = location.hash.slice(EXAMPLE_PREFIX.length);
    return EXAMPLES.find((example) => example.id === id) ?? refuse("This link names an example that does not exist.");
  }
  const link = decodeLink(location.hash);
  if (link.kind === "invalid") return refuse(link.message);
  return link.kind === "project" ? { title: "From a link", project: link.project } : undefined;
}

/** Without an example the fragment is cleared, so that reloading restores the draft and not where it came from. */
export function showInAddress(example?: Example): void {
  const hash = example ? EXAMPLE_PREFIX + example.id : "";
  if (location.hash !== hash) history.replaceState(null, "", location.pathname + location.search + hash);
}
