import { expect, test } from "vitest";
import { renderPages } from "./pages.ts";
import { referencePages } from "./reference.ts";

test("every link within the tour and the reference leads somewhere", () => {
  const pages = renderPages("{{body}}");
  const broken = [...pages].flatMap(([path, page]) =>
    Array.from(page.matchAll(/href="(.*?)"/g), ([, address]) => new URL(address, `file:///${path}`)).flatMap((url) => {
      if (url.protocol !== "file:" || url.pathname === "/") return [];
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
  for (const { body } of referencePages([{ name: "m", doc: hostile, items }])) {
    expect(body.html).toContain("&lt;img src=x");
    expect(body.html).not.toMatch(/<img src=x|href="javascript/);
  }
});
