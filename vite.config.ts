import { type ConfigEnv, mergeConfig, type UserConfig } from "vite";
import type { ViteUserConfig } from "vitest/config";
import { browserConfig, nodeConfig } from "./package/vite.ts";
import { recordBundledPackages } from "./scripts/licences/bundled-packages.ts";
import { prebuiltLibraries } from "./scripts/prebuild/plugin.ts";
import { scriptImports } from "./scripts/script-imports.ts";

const testConfig: ViteUserConfig = {
  test: {
    include: ["**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", "dist/**", "e2e/**"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    // No test may reach the default, which is a CDN.
    env: { KINDLING_PYTHON_PACKAGES: "wasm-runtime/python/fixtures" },
    // Loading Binaryen once for each process, not once for each file, is most of the suite's speed.
    isolate: false,
  },
};

async function configFor(mode: string): Promise<UserConfig> {
  if (mode === "test") return testConfig;
  if (mode === "node") return nodeConfig();
  if (mode === "browser") return browserConfig();
  return (await import("./web/vite.ts")).siteConfig();
}

/** `--mode node` and `--mode browser` build the package. Vitest has its own mode, and any other is the site. */
export default async function config({ mode }: ConfigEnv): Promise<UserConfig> {
  const plugins = (): UserConfig["plugins"] => [scriptImports(), recordBundledPackages(), prebuiltLibraries()];
  const build = { rolldownOptions: { checks: { bundlerTimings: false } } };
  return mergeConfig({ plugins: plugins(), worker: { plugins, ...build }, build }, await configFor(mode));
}
