import { expect, test } from "./playground-page.ts";

test("the example picks its width in the browser, remembers it, and retunes", async ({ playground, page }) => {
  const panel = page.getByRole("tabpanel", { name: "Autotune" });
  await playground.visit("#example=autotune");
  await playground.tab("Inspect").click();
  await expect(page.getByText("Run it once")).toBeVisible();

  await playground.run();
  await expect(playground.output).toHaveText(/^candidate 0 takes .*candidate 5 takes .*is 15.0\n$/s);
  const firstOutput = await playground.output.textContent();
  await playground.tab("Autotune").click();
  await expect(panel.getByRole("listitem")).toHaveText(
    [1, 2, 4, 8, 16, 32].map((n) => RegExp(`^width = ${n}.*\\d [nµm]s$`)),
  );
  const chosen = await panel.getByRole("listitem").filter({ hasText: "chosen" }).textContent();
  await expect(playground.code).toContainText(`32)chose ${chosen.match(/\d+/)[0]}`);

  await playground.typeAtStart("# an unrelated edit");
  await page.reload();
  await playground.run();
  await expect(playground.output).toHaveText(firstOutput);
  await playground.tab("Autotune").click();
  await expect(panel).toContainText("remembered");
  await playground.button("Retune").click();
  await expect(playground.output).toContainText("is 15.0");
  await playground.tab("Autotune").click();
  await expect(panel).toContainText("measured in this run");

  await test.step("Stop ends an evaluator that never would", async () => {
    await playground.open(`from autotune import autotune, search

fn forked() -> Int:
    alias n = autotune(1, 2)
    return n

fn endless(candidates: Pointer[fn () -> Int], count: Int) -> Int:
    while True:
        pass

fn main():
    alias best: fn () -> Int
    search[fn () -> Int, forked, endless -> best]()
    print(best())
`);
    await playground.run("measuring 2 candidates");
    await playground.button("Stop").click();
    await expect(playground.progress).toHaveText("Stopped");
  });
});
