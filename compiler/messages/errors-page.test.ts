import { expect, test } from "vitest";
import { errorsPage } from "./errors-page.ts";

test("docs/errors.md is the table of codes", async () => {
  await expect(errorsPage()).toMatchFileSnapshot("../../docs/errors.md");
});
