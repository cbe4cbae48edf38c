import { runInNewContext } from "node:vm";
import type { Plugin } from "vite";

/** Where Emscripten decodes the module from a template literal that holds one character for each byte. */
const EMBEDDED_MODULE = /[\w$]+\(`\\0asm/;
const ASSET = "binaryen.wasm";
const READ_ASSET = `process.getBuiltinModule("node:fs").readFileSync(import.meta.dirname + "/${ASSET}")`;

/** Emscripten awaits the bytes, so a promise will do. The engine's supervisor knows a failed download by this wording. */
const fetchAsset = (reference: string): string => `fetch(import.meta.ROLLUP_FILE_URL_${reference})
  .then((response) => (response.ok ? response.arrayBuffer() : Promise.reject()))
  .catch(() => Promise.reject(new Error("${ASSET} could not be downloaded")))`;

/**
 * Moves Binaryen's Wasm out of its script and into a file of its own.
 * Parsing and decoding it as 14 MB of JavaScript would take longer than compiling most programs.
 */
export function splitBinaryen(host: "node" | "browser"): Plugin {
  return {
    name: "kindling:split-binaryen",
    enforce: "pre",
    transform: {
      filter: { id: /node_modules[/\\]binaryen[/\\]index\.js$/ },
      handler(code) {
        const call = code.search(EMBEDDED_MODULE);
        if (call < 0) this.error("this version of Binaryen embeds its module in another way");
        const start = code.indexOf("`", call);
        let end = start + 1;
        while (code[end] !== "`") end += code[end] === "\\" ? 2 : 1;

        const source = Buffer.from(runInNewContext(code.slice(start, end + 1)), "latin1");
        const reference = this.emitFile({ type: "asset", source, [host === "node" ? "fileName" : "name"]: ASSET });
        const load = host === "node" ? READ_ASSET : fetchAsset(reference);
        return { code: code.slice(0, call) + load + code.slice(end + "`)".length), map: null };
      },
    },
  };
}
