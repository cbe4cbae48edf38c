import { expect, test } from "vitest";
import { primitivesReference } from "./reference.ts";

test("docs/primitives.md is the table", async () => {
  await expect(primitivesReference()).toMatchFileSnapshot("../../../docs/primitives.md");
});
