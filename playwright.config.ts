import { defineConfig } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "./scripts/browsers.js";

/** The specs run against a site that is already built: see `e2e/fixtures.ts`. */
export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/copy-site.ts",
  outputDir: process.env.KINDLING_TEST_RESULTS ?? "test-results",
  // More would starve the programs under test, which use threads themselves.
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  // Input can reach a busy page before it is drawn. A test that passes only when repeated is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: "list",
  projects: [
    { name: "webkit", testDir: "e2e/engines", use: { browserName: "webkit" } },
    { name: "firefox", testDir: "e2e/engines", use: { browserName: "firefox" } },
    { name: "chromium", testIgnore: "engines/*.spec.ts" },
  ],
  use: {
    viewport: { width: 1280, height: 800 },
    // Storing the site for offline use takes time in every fresh profile. The specs about that allow it again.
    serviceWorkers: "block",
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_ARGS },
  },
});
