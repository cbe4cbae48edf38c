import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base } from "../docs-page.ts";
import { startFirefox } from "./firefox.ts";
import { Tab } from "./tab.ts";
import { startWebKit } from "./webkit.ts";

/** Starting a browser is slow, so the tests of a project share one, and its storage. */
export const test = base.extend<object, { tab: Tab }>({
  tab: [
    async ({ browserName }, use) => {
      const home = await mkdtemp(join(tmpdir(), `kindling-${browserName}-`));
      const driver = await (browserName === "webkit" ? startWebKit : startFirefox)(home);
      await use(new Tab(driver));
      await driver.quit();
      await rm(home, { recursive: true, maxRetries: 5 });
    },
    { scope: "worker", timeout: 90_000 },
  ],
});
