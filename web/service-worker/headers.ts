/** What every file of the site is served with: by the header files, by `kindling serve` and by the service worker. */
export const siteHeaders: Readonly<Record<string, string>> = {
  // These two isolate a top-level page, which shared memory, and so threads, depend on.
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  // This isolates the embeds' frame even inside a page that is not isolated.
  "Document-Isolation-Policy": "isolate-and-require-corp",
  // This lets a page that is isolated load `embed.js` and the frame.
  "Cross-Origin-Resource-Policy": "cross-origin",
  "X-Content-Type-Options": "nosniff",
};
