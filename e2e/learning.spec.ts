import { expectAccessible } from "./accessibility.ts";
import { runExample } from "./docs-page.ts";
import { expect, test } from "./playground-page.ts";

test("a first visit starts in today's Mojo, and the gallery has both eras with their pictures", async ({
  playground,
}) => {
  const { page } = playground;
  await playground.visit();
  await expect(playground.code).toContainText("from std.math");
  await playground.run();
  await expect(playground.output).toContainText("A year on Mars lasts 687 days.");

  await playground.button("A first program").click();
  const picture = playground.button("Mandelbrot").locator("img");
  await expect(picture).toHaveJSProperty("naturalWidth", 360);
  await expectAccessible(page);
  await playground.button("Mojo of 2023").click();
  await playground.button("Ownership").click();
  await expect(playground.code).toContainText("__copyinit__");
  await expect(page.getByRole("link", { name: "Tour" })).toHaveAttribute("href", "tour/");
});

test("the page checks an exercise, and keeps the progress", async ({ page, site }) => {
  await page.goto(`${site}learn/`);
  const exercise = page.locator(".exercise");
  const example = exercise.locator("kindling-example");
  await runExample(example);
  await expect(exercise.locator(".verdict")).toHaveText("Not yet: line 1 differs from the goal.");

  const editor = example.getByRole("textbox");
  await editor.fill((await editor.inputValue()).replace("range(20)", "range(1, 20, 2)"));
  await runExample(example);
  await expect(exercise.locator(".verdict")).toHaveText("Solved.");
  await expectAccessible(page);

  await page.getByRole("link", { name: "Next" }).click();
  await expect(page.locator(".contents .solved")).toHaveText("First steps");
  await page.getByRole("link", { name: "Switch to the Mojo of 2023" }).click();
  await expect(page).toHaveURL(`${site}tour/`);
});

test("Run tests puts each result beside its function, and links a failure to its line", async ({ playground }) => {
  const source = `from std.testing import TestSuite, assert_equal

def test_right() raises:
    assert_equal(1 + 1, 2)

def test_wrong() raises:
    assert_equal(1 + 1, 3)

def main() raises:
    TestSuite.discover_tests[__functions_in_module()]().run()
`;
  await playground.open(source, { edition: "1.2" });
  await playground.button("Run tests").click();
  await expect(playground.progress).toHaveText("1 of 2 tests failed");
  const beside = [expect.stringMatching(/test_right.*✓ passed/), expect.stringMatching(/test_wrong.*✗ failed/)];
  await expect.poll(() => playground.lines()).toEqual(expect.arrayContaining(beside));
  await playground.output.getByRole("button", { name: "main.mojo:7:5" }).click();
  await expect(playground.page.getByText("Line 7, column 5")).toBeVisible();

  await playground.open(source.slice(0, source.indexOf("def test_wrong")), { edition: "1.2" });
  await playground.button("Run tests").click();
  await expect(playground.output).toHaveText("✓ test_right passed");

  await playground.open('print("no tests")');
  await expect(playground.button("Run tests")).toBeHidden();
});
