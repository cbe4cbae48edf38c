import { fileURLToPath } from "node:url";

/** The absolute path of a file in the installed package. Every chunk of the command is built into `dist/node/`. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(/* @vite-ignore */ `../../${path}`, import.meta.url));
}
