// Fails if a file of the compiler imports against the order of its folders.
import { readdirSync, readFileSync } from "node:fs";
import { breachesIn } from "./layers.js";

const root = new URL("../compiler/", import.meta.url);
const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll("\\", "/"));
for (const path of paths.filter((name) => name.endsWith(".ts"))) {
  for (const breach of breachesIn(path, readFileSync(new URL(path, root), "utf8"))) {
    console.error(`compiler/${path}: ${breach}`);
    process.exitCode = 1;
  }
}
