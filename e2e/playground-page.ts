/** The playground as a visitor meets it: by roles and names, wherever Monaco allows. */

import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { encodeLink } from "../web/link/link.ts";
import { type Project, singleFileProject } from "../web/project/project.ts";
import { test as base, expect } from "./fixtures.ts";

export { expect };

export class PlaygroundPage {
  readonly page: Page;
  readonly output: Locator;
  readonly progress: Locator;
  readonly notices: Locator;
  /** The visible lines of Monaco. */
  readonly code: Locator;
  readonly #site: string;

  constructor(page: Page, site: string) {
    this.page = page;
    this.#site = site;
    this.output = page.getByRole("log", { name: "Output" });
    this.progress = page.getByRole("status", { name: "Progress" });
    this.notices = page.getByRole("complementary", { name: "Notices" });
    this.code = page.locator(".editor .view-lines").first();
  }

  /** In a page that is already open this only changes the fragment, as following a link would. */
  async visit(fragment: string = ""): Promise<void> {
    await this.page.goto(this.#site + fragment);
    await this.page.getByRole("textbox", { name: "Source code" }).waitFor({ state: "attached" });
  }

  open(source: string, rest: Partial<Project> = {}): Promise<void> {
    const project = singleFileProject(source);
    return this.visit(encodeLink({ ...project, ...rest, files: { ...project.files, ...rest.files } }));
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name });
  }

  tab(name: string): Locator {
    return this.page.getByRole("tab", { name });
  }

  async run(ending: string = "Finished"): Promise<void> {
    await this.page.getByRole("button", { name: /^Run( all)?$/ }).click();
    await expect(this.progress).toContainText(ending);
  }

  async fileAction(name: string): Promise<void> {
    await this.button("File actions").click();
    await this.button(name).click();
  }

  async moveTo(line: number, column: number = 1): Promise<void> {
    await this.page.getByRole("textbox", { name: "Source code" }).focus();
    await this.page.keyboard.press("ControlOrMeta+Home");
    for (let step = 1; step < line; step++) await this.page.keyboard.press("ArrowDown");
    for (let step = 1; step < column; step++) await this.page.keyboard.press("ArrowRight");
  }

  async typeAtStart(text: string): Promise<void> {
    await this.moveTo(1);
    await this.page.keyboard.type(text);
  }

  /** Monaco keeps its lines in any order, and draws spaces as non-breaking ones. */
  lines(): Promise<string[]> {
    return this.code
      .locator(".view-line")
      .evaluateAll((lines) =>
        lines
          .toSorted((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          .map((line) => line.textContent.replaceAll("\u00a0", " ")),
      );
  }

  async download(start: () => Promise<void>): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}

/** A test also fails if its page throws, breaks its security policy or asks another host for anything. */
export const test = base.extend<{ playground: PlaygroundPage }>({
  async playground({ page, site }, use) {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on(
      "request",
      (request) => /^https?:/.test(request.url()) && !request.url().startsWith(site) && faults.push(request.url()),
    );
    await use(new PlaygroundPage(page, site));
    expect(faults).toEqual([]);
  },
});
