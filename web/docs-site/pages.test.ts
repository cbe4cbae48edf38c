import { expect, test } from "vitest";
import { aboutFiles } from "./about-files.ts";
import { renderPages } from "./pages.ts";
import { referencePages } from "./reference.ts";

test("every link within the pages leads somewhere", () => {
  const pages = renderPages("{{body}}", "");
  const files = aboutFiles();
  const broken = [...pages].flatMap(([path, page]) =>
    Array.from(
      page.matchAll(/<(?:a|img) [^>]*?(?:href|src)="(.*?)"/g),
      ([, address]) => new URL(address, `file:///${path}`),
    ).flatMap((url) => {
      if (url.protocol !== "file:" || ["/", "/icon.svg"].includes(url.pathname) || files.has(url.pathname.slice(1)))
        return [];
      const target = pages.get(url.pathname.slice(1).replace(/\/$/, "/index.html"));
      return target && (url.hash === "" || target.includes(`id="${url.hash.slice(1)}"`)) ? [] : `${path}: ${url}`;
    }),
  );
  expect(pages.size).toBeGreaterThan(20);
  expect(broken).toEqual([]);
});

test("docstrings and signatures stay text", () => {
  const hostile = '<img src=x onerror="alert(1)"> [a](javascript:alert(1))';
  const item = { kind: "function", name: "f", needsImport: true, members: [] };
  const items = [{ ...item, declarations: [{ signature: `fn f(a = '${hostile}')`, doc: hostile }] }];
  for (const { body } of referencePages([
    { title: "Mojo", edition: "1.2", index: "index.html", prefix: "", modules: [{ name: "m", doc: hostile, items }] },
  ])) {
    expect(body.html).toContain("&lt;img src=x");
    expect(body.html).not.toMatch(/<img src=x|href="javascript/);
  }
});
