/** Scripts that are loaded from their text, inside the browser's sandbox. */

/** Browsers give no reason when they refuse to load a worker. */
export const WORKER_REFUSED =
  "the browser refused its worker. A content security policy must allow blob: and data: in worker-src";

/** An address of the kind that this worker was itself started from, as WebKit allows it no other. */
export function scriptAddress(script: string, name: string): string {
  if (location.protocol !== "data:") return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  // Without a name, each frame of a stack trace would spell out the whole script.
  return `data:text/javascript,${encodeURIComponent(`${script}\n//# sourceURL=${name}`)}`;
}
