import { expect, test } from "./playground-page.ts";

const OF_2023 = "fn main():\n    let n = 7  # odd\n    print(n / 2)\n";
const OF_TODAY = 'def halve(mut n: Int):\n    n /= 2\n\ndef main():\n    var n = 7\n    halve(n)\n    print(t"{n}!")\n';

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a bare link and a pasted program each get their edition", async ({ playground, page }) => {
  await playground.visit(`#code=${encodeURIComponent(OF_TODAY)}`);
  await expect(page.getByLabel("Edition")).toHaveValue("1.2");
  await playground.run();
  await expect(playground.output).toContainText("3!");

  await page.evaluate((text) => navigator.clipboard.writeText(text), OF_2023);
  await playground.moveTo(1);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await expect(playground.notices).toContainText("This program is Mojo 0.5");
  await playground.run();
  await expect(playground.output).toContainText("3.5");
});

test("a program that is too new for its edition is offered the switch", async ({ playground }) => {
  await playground.open(OF_TODAY, { edition: "0.5" });
  await playground.button("Switch to 1.2").click();
  await playground.run();
  await expect(playground.output).toContainText("3!");
});

test("an upgrade shows its changes first and keeps the meaning, and outdated spellings are fixed at once", async ({
  playground,
  page,
}) => {
  await playground.open(OF_2023, { edition: "0.5" });
  await playground.tab("Options").click();
  await playground.button("Upgrade to Mojo 1.2").click();
  await expect(page.getByRole("region", { name: "Changes" })).toContainText("print(Float64(n) / 2)");
  await page.getByRole("button", { name: "Upgrade", exact: true }).click();
  await expect.poll(() => playground.lines()).toContain("    var n = 7  # odd");
  await playground.run();
  await expect(playground.output).toContainText("3.5");

  await playground.open(OF_2023, { edition: "1.2" });
  await playground.tab("Problems").click();
  await playground.button("Fix all 2").click();
  await expect.poll(() => playground.lines()).toContain("def main():");
  await expect(page.getByText("No problems found.")).toBeVisible();
});
