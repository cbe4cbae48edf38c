import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/**
 * The browser that `CHROMIUM_PATH` names, or else one on `PATH`. Without either, Playwright uses its own.
 * @returns {string | undefined}
 */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  return process.env.CHROMIUM_PATH || onPath;
}

/**
 * Each new profile would otherwise build the address bar's pop-ups as web pages, for two seconds of processor time.
 * The list replaces Playwright's own, so it repeats what matters of that. It leaves storage partitioned, as browsers
 * have it: a frame of another site needs that for a service worker.
 */
export const CHROMIUM_ARGS = [
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,HttpsUpgrades,MediaRouter,PaintHolding,OptimizationHints",
];
