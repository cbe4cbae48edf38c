import { expect, test, vi } from "vitest";
import { Distribution } from "./distribution.ts";
import { serveDistribution } from "./fixtures/distribution.ts";
import { likelyImports } from "./likely-imports.ts";
import { nodePython } from "./node-source.ts";

test("an unreachable host is named for a package, and not blamed for a misspelling", async () => {
  const host = await serveDistribution();
  await host.close();
  const distribution = new Distribution(nodePython(host.url));
  await expect(distribution.packagesFor("numpy")).rejects.toThrow(
    `cannot load the Python package 'numpy': ${host.url}/pyodide-lock.json: the host cannot be reached`,
  );
  expect(await distribution.packagesFor("nmupy")).toEqual([]);
});

test("the official distribution needs no download to tell what a module needs", async () => {
  vi.stubEnv("KINDLING_PYTHON_PACKAGES", "");
  const download = vi.fn().mockRejectedValue(new Error("no network"));
  const distribution = new Distribution({ ...nodePython(undefined), download, store: undefined });
  vi.unstubAllEnvs();
  expect(await distribution.packagesFor("pylab")).toEqual(expect.arrayContaining(["matplotlib", "numpy", "six"]));
  expect(download).not.toHaveBeenCalled();
  await expect(distribution.archive("pillow", () => {})).rejects.toThrow(/'Pillow' from https:.*whl: no network/);
});

test("likely imports are found in both languages", () => {
  const files = {
    "main.🔥": 'let plt = Python.import_module( "matplotlib.pyplot")',
    "a/b.py": new TextEncoder().encode("import numpy as np, scipy.linalg\nif x: from PIL.Image import open\n"),
    "notes.txt": "import pandas",
  };
  expect([...likelyImports(files)]).toEqual(["matplotlib", "numpy", "scipy", "PIL"]);
});
