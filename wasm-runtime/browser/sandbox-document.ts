/** What the frame says on its status port: that its script runs, and then why the supervisor did not start, if so. */
export type FrameStatus = { readonly failure?: string };

/**
 * Starts the script that its parent sends in a worker, and hands that worker the parent's first port.
 *
 * In an isolated page, WebKit refuses a sandboxed frame a worker from a `blob:` address. A `data:` one is only the
 * second choice, as the standard denies such a worker isolation.
 */
const SANDBOX_SCRIPT = `onmessage = async ({ source, data, ports: [service, status] }) => {
  if (source !== parent) return;
  onmessage = null;
  status.postMessage({});
  const start = (address) => new Promise((resolve, reject) => {
    try {
      self.supervisor = new Worker(address, { name: "kindling-supervisor" });
    } catch {
      return reject({});
    }
    supervisor.onmessage = resolve;
    supervisor.onerror = reject;
  });
  let cause;
  await start(URL.createObjectURL(new Blob([data], { type: "text/javascript" })))
    .catch((error) => {
      cause = error.message;
      return start("data:text/javascript," + encodeURIComponent(data));
    })
    .then(
      () => supervisor.postMessage(null, [service]),
      (error) => status.postMessage({ failure: cause || error.message || "" }),
    );
};`;

/** The sandbox inherits its page's content security policy, whose `script-src` must list this. */
export const SANDBOX_SCRIPT_HASH = "'sha256-C7FkIA4yrh5EO9rxXw7PfDvi0r3Qn7VqikvNtRX+dHs='";

/**
 * Given inline, the document needs no request, so it works offline and inherits its page's isolation.
 * A sandboxed frame with an address would bypass the service worker that provides both.
 */
export const SANDBOX_DOCUMENT = `<!doctype html><title>Program sandbox</title><script>${SANDBOX_SCRIPT}</script>`;
