import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @type {(...names: string[]) => string | undefined} */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/**
 * Without one, Playwright uses its own.
 * @returns {string | undefined}
 */
export function findChromium() {
  return (
    process.env.CHROMIUM_PATH || findOnPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  return process.env.FIREFOX_PATH || findOnPath("firefox-esr", "firefox");
}

/** @returns {string | undefined} */
export function findWebKitDriver() {
  return findOnPath("WebKitWebDriver");
}

/**
 * Each new profile would otherwise build the address bar's pop-ups as web pages, for two seconds of processor time.
 * The list replaces Playwright's own, so it repeats what matters of that. It leaves storage partitioned, as browsers
 * have it: a frame of another site needs that for a service worker.
 */
export const CHROMIUM_ARGS = [
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,HttpsUpgrades,MediaRouter,PaintHolding,OptimizationHints",
];
