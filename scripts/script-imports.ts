import { build, type Plugin } from "vite";
import { recordBundledPackages } from "./licences/bundled-packages.ts";

/** What each suffix makes of a module's code, bundled as CommonJS. */
const WRAPPERS: Readonly<Record<string, (code: string) => string>> = {
  script: (code) => `(()=>{${code}\n})()`,
  library: (code) => `(exports=>{${code}\nreturn exports})({})`,
};

/**
 * Makes `import text from "./worker.ts?script"` give that module, bundled, as the text of a classic script.
 * A worker started from text needs no address, so it works in a sandboxed frame, offline, and under any bundler.
 * With `?library`, the text is an expression whose value holds the module's exports.
 */
export function scriptImports(): Plugin {
  return {
    name: "kindling:script-imports",
    enforce: "pre",
    async load(id) {
      const [entry, suffix] = id.split("?");
      if (!Object.hasOwn(WRAPPERS, suffix)) return undefined;
      const result = await build({
        configFile: false,
        logLevel: "warn",
        publicDir: false,
        plugins: [scriptImports(), recordBundledPackages()],
        build: {
          write: false,
          target: "es2023",
          lib: { entry, formats: ["cjs"] },
          rolldownOptions: {
            external: [/^node:/],
            checks: { bundlerTimings: false },
            output: { codeSplitting: false, minify: true },
          },
        },
      });
      const [bundle] = [result].flat();
      if (!("output" in bundle)) throw new Error(`${id} gave no output`);
      const [chunk] = bundle.output;
      for (const file of chunk.moduleIds) if (!file.startsWith("\0")) this.addWatchFile(file.split("?")[0]);
      return { code: `export default ${JSON.stringify(WRAPPERS[suffix](chunk.code))};`, moduleType: "js" };
    },
  };
}
