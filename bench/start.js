// Node 20 cannot run TypeScript by itself.
import { runnerImport } from "vite";

await runnerImport(new URL("main.ts", import.meta.url).pathname);
