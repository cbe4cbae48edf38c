import { SANDBOX_SCRIPT_HASH } from "../wasm-runtime/browser/sandbox-document.ts";

/**
 * The policy of every page that runs programs. The frame that sandboxes them inherits it.
 * Styles may be inline because Monaco writes its own. Scripts may not, and nothing may `eval`.
 */
export const CONTENT_SECURITY_POLICY: string = [
  "default-src 'none'",
  `script-src 'self' 'wasm-unsafe-eval' blob: ${SANDBOX_SCRIPT_HASH}`,
  "worker-src 'self' blob:",
  "frame-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
