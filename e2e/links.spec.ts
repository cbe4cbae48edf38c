import { createHash } from "node:crypto";
import { encodeLink } from "../web/link/link.ts";
import { singleFileProject } from "../web/project/project.ts";
import { exampleAt, expect, runExample, test } from "./docs-page.ts";
import { PlaygroundPage } from "./playground-page.ts";

const SOURCE = `from sys import argv
from util import twice

fn main() raises:
    print(twice(21), argv()[1], input(), open("note.txt", "r").read())
`;
const REST = {
  files: { "util.mojo": "fn twice(n: Int) -> Int:\n    return 2 * n\n", "note.txt": "</pre> é🔥" },
  edition: "0.7",
  args: ["two words"],
  stdin: "typed\n",
};
const OUTPUT = "42 two words typed </pre> é🔥";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function copied(page, form) {
  if (form !== "Link") {
    await page.getByRole("radio", { name: form }).check();
    await page.getByRole("dialog").getByRole("button", { name: "Copy" }).click();
  }
  await expect(page.getByRole("dialog")).toContainText(`${form} copied`);
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a shared project runs the same from its link in a fresh profile, and from both snippets", async ({
  playground,
  page,
  browser,
  site,
  docs,
}) => {
  await playground.open(SOURCE, REST);
  await page.getByRole("switch", { name: "Checked" }).check();
  await playground.fileAction("Rename project");
  await page.keyboard.type("Twice <b>over</b>\n");
  await playground.button("Share").click();
  const [link, iframe, script] = [
    await copied(page, "Link"),
    await copied(page, "Iframe"),
    await copied(page, "Script"),
  ];
  await page.keyboard.press("Escape");
  await expect(playground.button("Share")).toBeFocused();

  const profile = await browser.newContext({ serviceWorkers: "block" });
  const friend = new PlaygroundPage(await profile.newPage(), site);
  await friend.visit(link.slice(site.length));
  await expect(friend.page.getByLabel("Edition")).toHaveValue("0.7");
  await expect(friend.page).toHaveTitle("Twice <b>over</b> · Kindling");
  await expect(friend.page.getByRole("switch", { name: "Checked" })).toBeChecked();
  await expect(friend.output).not.toContainText(OUTPUT);
  await friend.run();
  await expect(friend.output).toContainText(OUTPUT);
  await profile.close();

  page.removeAllListeners("request");
  await docs.open(script + iframe);
  await expect(await runExample(exampleAt(page, 0))).toHaveText(OUTPUT);
  await expect(await runExample(exampleAt(page.frameLocator("body > iframe"), 0), "threads")).toHaveText(OUTPUT);
  await expect(exampleAt(page, 0)).toHaveAttribute("checked");
  await expect(exampleAt(page.frameLocator("body > iframe"), 0)).toHaveAttribute("checked");
});

test("a link that was cut short says so and leaves the draft alone", async ({ playground, page, site }) => {
  await playground.visit();
  await playground.typeAtStart("# mine\n");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  await page.goto("about:blank");

  const cut = encodeLink(singleFileProject(SOURCE)).slice(0, -20);
  await playground.visit(cut);
  await expect(playground.notices).toContainText("This link is incomplete");
  await expect(playground.code).toContainText("# mine");

  await page.goto(`${site}embed/${cut}`);
  await expect(page.getByRole("alert")).toContainText("This link is incomplete");
});

test("a link that is too long to travel comes with a warning and a zip", async ({ playground, page }) => {
  const noise = createHash("shake256", { outputLength: 3000 }).digest("base64");
  await playground.open("fn main(): pass", { files: { "noise.txt": noise } });
  await playground.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("may cut it short");
  const { name } = await playground.download(() => playground.button("Download zip").click());
  expect(name).toMatch(/\.zip$/);
});
