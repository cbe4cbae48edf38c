import { readFileSync } from "node:fs";
import { subset } from "semver";
import { expect, test } from "vitest";
import { engines } from "../package.json" with { type: "json" };

test("every Node version that the package admits suits all that it needs", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const stricter = Object.entries(packages).filter(
    ([, needed]) => !needed.optional && needed.engines?.node && !subset(engines.node, needed.engines.node),
  );
  expect(stricter.map(([path, needed]) => `${path}: ${needed.engines.node}`)).toEqual([]);
});
