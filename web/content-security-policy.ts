import { SANDBOX_SCRIPT_HASH } from "../wasm-runtime/browser/sandbox-document.ts";

/**
 * The policy of every page that runs programs. The frame that sandboxes them inherits it.
 * Styles may be inline because Monaco writes its own. Scripts may not, and nothing may `eval`.
 * In WebKit the sandbox loads its workers and Python from `data:` addresses.
 */
export const CONTENT_SECURITY_POLICY: string = [
  "default-src 'none'",
  `script-src 'self' 'wasm-unsafe-eval' blob: data: ${SANDBOX_SCRIPT_HASH}`,
  "worker-src 'self' blob: data:",
  "frame-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
