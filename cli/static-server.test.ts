import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { serveFolder } from "./static-server.ts";

test("files get the headers, folders get their slash, and hidden files stay hidden", async () => {
  const server = await serveFolder(fileURLToPath(new URL("..", import.meta.url)), { headers: { "X-Test": "1" } });
  onTestFinished(() => server.close());
  const get = (path) => fetch(server.url + path, { redirect: "manual" });

  const file = await get("package.json?v=1");
  expect([file.status, file.headers.get("X-Test")]).toEqual([200, "1"]);
  expect((await get("web/embed")).headers.get("Location")).toBe("./embed/");
  for (const path of [".gitignore", "%2Egitignore", "web%2F..%2F.gitignore", "missing", "%"]) {
    expect((await get(path)).status).toBe(404);
  }
});
