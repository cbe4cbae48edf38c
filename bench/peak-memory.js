// Compiles a file with the built package, and prints this process's peak memory in megabytes.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [packagePath, sourcePath] = process.argv.slice(2);
const { createCompiler } = await import(pathToFileURL(packagePath).href);
const files = { "main.mojo": readFileSync(sourcePath, "utf8") };
const { program } = await createCompiler().compile({ files, entry: "main.mojo" });
if (!program) throw new Error(`${sourcePath} did not compile`);
console.log(process.resourceUsage().maxRSS / 1024);
