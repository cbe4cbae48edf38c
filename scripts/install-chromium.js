// Makes sure that the browser tests have a Chromium: one already here, Playwright's download, or Debian's package.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findChromium } from "./chromium.js";

/** @type {(command: string) => boolean} */
const succeeds = (command) => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;

/** @returns {boolean} */
function install() {
  process.env.PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT ??= "10000";
  if (succeeds("npx playwright install chromium")) return true;
  console.log("Playwright could not download Chromium. Trying Debian's package.");
  const apt = `${process.getuid?.() === 0 ? "" : "sudo "}env DEBIAN_FRONTEND=noninteractive apt-get`;
  return succeeds(`${apt} update -q && ${apt} install -qy --no-install-recommends chromium`);
}

if (!findChromium() && !existsSync(chromium.executablePath()) && !install()) {
  console.error("The browser tests need Chromium. Install it, and set CHROMIUM_PATH if it is not on PATH.");
  process.exit(1);
}
