import { strToU8, unzipSync, zipSync } from "fflate";
import { decodeLink, encodeLink } from "../web/link/link.ts";
import { singleFileProject } from "../web/project/project.ts";
import { expect, PlaygroundPage, test } from "./playground-page.ts";

const PROGRAM = 'fn main():\n    print("hi")\n';

async function draftsOf(playground) {
  await playground.button("Examples and drafts").click();
  return playground.page.getByRole("region", { name: "Drafts" }).getByRole("listitem");
}

test.describe("drafts", () => {
  // Saving must not depend on the compiler, and pages load sooner without it.
  test.beforeEach(({ context }) => context.route("**/compiler-worker-*.js", (route) => route.abort()));

  test("no draft is lost to a reload, an example or a link", async ({ playground, page }) => {
    await playground.open(PROGRAM);
    await playground.typeAtStart("# mine");
    // What Chromium leaves when a reload overtakes a change of the address.
    const stale = encodeLink(singleFileProject(PROGRAM));
    await page.evaluate((fragment) => {
      history.replaceState(null, "", fragment);
      history.replaceState = () => {};
    }, stale);
    await page.reload();
    await expect(playground.code).toContainText("# mine");

    await playground.button("Examples and drafts").click();
    await playground.button("Ownership").click();
    await expect(playground.code).toContainText("struct Ticket");
    await playground.open("# a stranger's code");
    await expect(playground.code).toContainText("stranger");
    await playground.visit("#example=no-such-thing");
    await expect(playground.notices).toContainText("does not exist");
    const drafts = await draftsOf(playground);
    await expect(drafts).toHaveCount(1);
    await playground.button("Delete From a link").click();
    await playground.button("Restore From a link").click();
    await drafts.getByRole("button").first().click();
    await expect(playground.code).toContainText("# mine");
  });

  test("two tabs show one draft, and a tab that missed a change makes a copy and says so", async ({
    playground,
    page,
    context,
    site,
  }) => {
    await playground.open(PROGRAM);
    await playground.typeAtStart("# mine");
    await expect(page.getByText("Saved", { exact: true })).toBeVisible();
    const second = new PlaygroundPage(await context.newPage(), site);
    await second.visit();
    await second.typeAtStart("# second ");
    await expect(playground.code).toContainText("# second # mine");

    await second.page.evaluate(() => {
      BroadcastChannel.prototype.postMessage = () => {};
    });
    await second.typeAtStart("# unheard ");
    await expect(second.page.getByText("Saved", { exact: true })).toBeVisible();
    await playground.typeAtStart("# first ");
    await expect(playground.notices).toContainText("now the draft “From a link (copy)”");
    await Promise.all([page.reload(), second.page.reload()]);
    await expect(playground.code).toContainText("# first # second # mine");
    await expect(second.code).toContainText("# unheard # second # mine");
    await expect((await draftsOf(playground)).locator("strong")).toHaveText(["From a link (copy)", "From a link"]);
  });

  test("Back and Forward return to a link, an example and a draft, and the address names the code", async ({
    playground,
    page,
    context,
    site,
  }) => {
    const openExample = async (name) => {
      await playground.button("Examples and drafts").click();
      await page.getByRole("region", { name: "Examples" }).getByRole("button", { name }).click();
    };
    const addressed = () => decodeLink(new URL(page.url()).hash);
    await playground.open("# linked");
    await openExample("Ownership");
    await expect(page).toHaveURL(/#example=ownership$/);
    await page.goBack();
    await expect(playground.code).toHaveText("# linked");

    await page.goForward();
    await expect(playground.code).toContainText("struct Ticket");
    await playground.typeAtStart("# edited ");
    await page.goBack();
    await expect(playground.code).toHaveText("# linked");
    await page.goForward();
    await expect(playground.code).toContainText("# edited ");
    await playground.typeAtStart("# twice ");
    await expect.poll(() => addressed().project?.files["main.mojo"]).toMatch(/^# twice # edited /);
    expect(addressed().title).toBe("Ownership");

    const bookmark = new PlaygroundPage(await context.newPage(), site);
    await bookmark.visit(new URL(page.url()).hash);
    await expect(await draftsOf(bookmark)).toHaveText(/Open now/);
  });

  test("a draft in the first stored format still opens", async ({ playground, page, site }) => {
    await page.goto(`${site}icon.svg`);
    await page.evaluate(async () => {
      const project = {
        files: { "old.mojo": "# kept", "b.bin": Uint8Array.of(0) },
        entry: "old.mojo",
        edition: "0.7",
        args: [],
        stdin: "",
      };
      const opening = indexedDB.open("kindling-drafts", 1);
      opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore("drafts", { keyPath: "id" });
        store.createIndex("savedAt", "savedAt");
        store.put({ id: "a", savedAt: 1, title: "Old work", project });
      };
      await new Promise((resolve) => opening.addEventListener("success", resolve));
    });
    await playground.visit();
    await expect(playground.code).toHaveText("# kept");
    await expect(page).toHaveTitle(/^Old work/);
  });

  for (const [state, breakStore] of Object.entries({
    full: () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("no room", "QuotaExceededError");
      };
    },
    blocked: () => {
      for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("denied", "SecurityError");
          },
        });
      }
    },
  })) {
    test(`a ${state} store is reported, and the work can be exported`, async ({ playground, page }) => {
      await page.addInitScript(breakStore);
      await playground.open(PROGRAM);
      await playground.typeAtStart("# unsaved");
      await expect(playground.notices).toContainText(`storage is ${state}`);
      await expect(page.getByRole("contentinfo")).toContainText("Not saved");
      const { bytes } = await playground.download(() => playground.button("Export a zip").click());
      expect(Buffer.from(unzipSync(bytes)["main.mojo"]).toString()).toContain("# unsaved");
    });
  }
});

test("files are added, renamed, deleted, opened, dropped and exported", async ({ playground, page }) => {
  const tabs = page.getByRole("tablist", { name: "Files" }).getByRole("tab");
  await playground.open("from solids import sides\n\nfn main():\n    print(sides)\n");

  await playground.button("New file").click();
  await page.keyboard.type("main");
  await expect(page.getByRole("dialog")).toContainText("already has a file named main.mojo");
  await page.keyboard.type("<i>\n");
  await expect(tabs).toContainText(["main.mojo", "main<i>.mojo"]);
  await page.keyboard.type("alias sides = 4");
  await playground.fileAction("Rename file");
  await page.keyboard.type("solids\n");
  await expect(tabs).toContainText(["main.mojo", "solids.mojo"]);
  await playground.fileAction("Rename file");
  await page.keyboard.type("shapes\n");
  await expect(playground.notices).toContainText("Updated the imports in main.mojo.");
  await playground.fileAction("Delete file");
  await expect(tabs).toHaveCount(1);
  await playground.button("Undo").click();
  await playground.run();
  await expect(playground.output).toHaveText("4");

  await page.getByLabel("Edition").selectOption("0.7");
  const zip = await playground.download(() => playground.fileAction("Export as zip"));
  await playground.open(PROGRAM);
  const picker = page.locator("input[type=file]");
  await picker.setInputFiles({ name: "copy.zip", mimeType: "application/zip", buffer: zip.bytes });
  await expect(tabs).toHaveText(["main.mojo", "shapes.mojo"]);
  await expect(page.getByLabel("Edition")).toHaveValue("0.7");

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["fn main():\n    print(42)"], "answer.mojo"));
    transfer.items.add(new File([Uint8Array.of(0, 200, 1)], "weights.bin"));
    return transfer;
  });
  await playground.code.dispatchEvent("drop", { dataTransfer });
  await playground.tab("weights.bin").click();
  await expect(page.getByText("A data file of 3 B")).toBeVisible();
  await playground.run();
  await expect(playground.output).toHaveText("42");

  const utf16 = Buffer.from('\ufefffn main():\r\n\tprint("é")', "utf16le");
  const hostile = zipSync({ "../evil.mojo": strToU8(""), "wide.mojo": utf16 });
  await picker.setInputFiles({ name: "other.zip", mimeType: "application/zip", buffer: Buffer.from(hostile) });
  await expect(playground.notices).toContainText("../evil.mojo");
  await playground.run();
  await expect(playground.output).toHaveText("é");
});

test("the first draft asks for persistent storage, and the list says whether drafts are safe", async ({
  playground,
  page,
}) => {
  await page.addInitScript(() => {
    window.requests = 0;
    navigator.storage.persist = async () => ++window.requests > 0;
  });
  await playground.open("print(1)");
  await playground.button("Examples and drafts").click();
  await expect(page.getByRole("dialog")).toContainText("A browser may clear drafts");
  await page.mouse.click(5, 5);
  await expect(page.getByRole("dialog")).toBeHidden();
  expect(await page.evaluate(() => requests)).toBe(0);

  await playground.typeAtStart("# changed");
  await playground.button("Examples and drafts").click();
  await expect(page.getByRole("dialog")).toContainText("agreed to keep drafts");
  expect(await page.evaluate(() => requests)).toBe(1);
});
