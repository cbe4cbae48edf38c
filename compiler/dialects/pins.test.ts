import { expect, test } from "vitest";
import { editionPinnedBy } from "./pins.ts";

test.each([
  ['[dependencies]\nmojo = "==0.5.0"', "0.5"],
  ['[dependencies]\nmojo = "0.6.*"', "0.7"],
  ['[dependencies]\nmax = ">=24.5.0,<25"', "24.6"],
  ['[dependencies]\nmax = "<26, >=25.3.0.dev2025"', "24.6"],
  ["[dependencies]\nmodular = '=25.4' # the summer's", "25.7"],
  ['[package.build-dependencies]\nmojo-compiler = { version = ">0.25.6", channel = "x" }', "25.7"],
  ['[dependencies]\nmax = "26.1"', "25.7"],
  ['[dependencies]\nmax = "25.4"\nmojo = ">=0.26.2"', "1.2"],
  ['[project]\ndependencies = [\n  "numpy>=2.0",\n  "mojo[all] >=1.0.0b1",\n]', "1.2"],
  ['[dependencies]\nmojo = "*"', undefined],
  ['[dependencies]\nmojo = "<2"\nargmojo = "0.1"\n# max = "24.6"', undefined],
  ['[tasks]\nmojo = "24.6"', undefined],
])("%j pins %s", (manifest, edition) => {
  expect(editionPinnedBy(manifest)).toBe(edition);
});
