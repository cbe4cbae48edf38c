/** Starts the script that its parent sends in a worker, and hands that worker the parent's port. */
const SANDBOX_SCRIPT = `onmessage = (event) => {
  if (event.source !== parent) return;
  onmessage = null;
  const script = new Blob([event.data], { type: "text/javascript" });
  self.supervisor = new Worker(URL.createObjectURL(script), { name: "kindling-supervisor" });
  self.supervisor.postMessage(null, event.ports);
};`;

/** The sandbox inherits its page's content security policy, whose `script-src` must list this. */
export const SANDBOX_SCRIPT_HASH = "'sha256-coWjFVFob2JkdN5nQMkZBhClAz5+GI9BOE5/HRsarr0='";

/**
 * Given inline, the document needs no request, so it works offline and inherits its page's isolation.
 * A sandboxed frame with an address would bypass the service worker that provides both.
 */
export const SANDBOX_DOCUMENT = `<!doctype html><title>Program sandbox</title><script>${SANDBOX_SCRIPT}</script>`;
