/** Tries what the sandbox must deny: from Python, whose `import js` is as far as a program can reach, and from a script. */

/** Runs `script.py`. */
export const RUN_SCRIPT = 'from python import Python\ndef main():\n    Python.import_module("script")\n';

/** `elsewhere` is on another origin than `site`. */
export function sandboxProbe(site: string, elsewhere: string): string {
  return `
import js

def request(address):
    request = js.XMLHttpRequest.new()
    request.open("GET", address, False)
    request.send()

attempts = {
    "drafts": lambda: js.indexedDB.open("kindling-drafts"),
    "local storage": lambda: js.localStorage.length,
    "page": lambda: js.parent.document,
    "site": lambda: request("${site}"),
    "network": lambda: request("${elsewhere}"),
    "eval": lambda: js.eval("1"),
}
print("origin", js.origin)
for name, attempt in attempts.items():
    try:
        attempt()
        print(name, "reached")
    except Exception:
        print(name, "denied")
`;
}

/**
 * For a page that has a sandbox to evaluate. A program cannot wait for a promise, so a script takes the supervisor's
 * place in a copy of the frame. Gives the names of the attempts that succeeded.
 */
export async function probeFromScript(elsewhere: string): Promise<string[]> {
  const probe = async (address: string): Promise<string[]> => {
    const attempts: Record<string, () => Promise<unknown>> = {
      nothing: async () => {},
      // WebKit gives it an empty store of its own.
      caches: async () => (await caches.has("the page's")) || Promise.reject(),
      files: () => navigator.storage.getDirectory(),
      network: () => fetch(address, { mode: "no-cors" }),
      script: () => import(address),
    };
    const results = await Promise.allSettled(Object.values(attempts).map(async (attempt) => attempt()));
    return Object.keys(attempts).filter((_, index) => results[index].status === "fulfilled");
  };
  await caches.open("the page's");
  const script = `onmessage = async ({ ports }) => ports[0].postMessage(await (${probe})(${JSON.stringify(elsewhere)}));
    postMessage("ready");`;
  const frame = document.querySelector("iframe[sandbox]")?.cloneNode() as HTMLIFrameElement;
  const { port1, port2 } = new MessageChannel();
  frame.onload = () => frame.contentWindow?.postMessage(script, "*", [port2, new MessageChannel().port2]);
  document.body.append(frame);
  const { data } = await new Promise<MessageEvent<string[]>>((resolve) => (port1.onmessage = resolve));
  frame.remove();
  return data;
}

export const SANDBOX_VERDICT: string = `origin null
drafts denied
local storage denied
page denied
site denied
network denied
eval denied
`;
