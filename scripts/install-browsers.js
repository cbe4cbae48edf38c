// Makes sure that the browser tests have their three engines: those already here, or else Debian's packages.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findChromium, findFirefox, findOnPath, findWebKitDriver } from "./browsers.js";

/** @type {(command: string) => boolean} */
const succeeds = (command) => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;

/** @returns {boolean} */
function provideChromium() {
  process.env.PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT ??= "10000";
  return (
    Boolean(findChromium()) || existsSync(chromium.executablePath()) || succeeds("npx playwright install chromium")
  );
}

/** @type {(packages: string[]) => boolean} */
function installPackages(packages) {
  if (!findOnPath("apt-get")) return false;
  const apt = `${process.getuid?.() === 0 ? "" : "sudo "}env DEBIAN_FRONTEND=noninteractive apt-get`;
  return succeeds(`${apt} update -q && ${apt} install -qy --no-install-recommends ${packages.join(" ")}`);
}

const byPackage = {
  chromium: provideChromium(),
  "firefox-esr": findFirefox(),
  "webkit2gtk-driver": findWebKitDriver(),
  xvfb: findOnPath("Xvfb"),
};
const missing = Object.entries(byPackage).flatMap(([name, isPresent]) => (isPresent ? [] : name));

if (missing.length > 0 && !installPackages(missing)) {
  console.error(`The browser tests need what these Debian packages hold: ${missing.join(", ")}.`);
  console.error("CHROMIUM_PATH and FIREFOX_PATH name browsers that are not on PATH.");
  console.error("To test in one engine alone: npx playwright test --project=chromium");
  process.exit(1);
}
