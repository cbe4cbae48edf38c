import markdownIt from "markdown-it";
import { expect, test } from "vitest";
import { singleFileProject } from "../project/project.ts";
import { decodeLink } from "./link.ts";
import { snippetsFor } from "./snippets.ts";

const site = new URL("https://example.org/play/");
const hostile = 'print("""\n```\n</code></pre><img src=x>\n````\n""")\n';

test("the link and the iframe lead to the project, under the site's path", () => {
  const project = singleFileProject("fn main(): pass");
  const { link, iframe } = snippetsFor(project, site);
  const framed = new URL(/src="(.*?)"/.exec(iframe)[1]);
  expect([new URL(link).pathname, framed.pathname]).toEqual(["/play/", "/play/embed/"]);
  expect(decodeLink(framed.hash).project).toEqual(project);
});

test("neither code nor a file's name can break out of the Markdown", () => {
  const project = { ...singleFileProject(hostile), files: { "main.mojo": hostile, "`<b>*x*.txt": "data" } };
  const tokens = markdownIt({ html: true }).parse(snippetsFor(project, site).markdown, {});
  const inline = tokens.flatMap((token) => token.children ?? []);
  expect(tokens.filter(({ type }) => type === "fence").map(({ content }) => content)).toEqual([hostile, "data\n"]);
  expect(inline.filter(({ type }) => type === "code_inline").map(({ content }) => content)).toEqual(
    Object.keys(project.files),
  );
  expect(inline.map(({ type }) => type)).not.toContain("html_inline");
});

test("neither code nor settings can break out of the script snippet", () => {
  const { script } = snippetsFor(singleFileProject(hostile, { stdin: '"><img src=x>', args: ["<b>"] }), site);
  expect(script.match(/<\w[\w-]*/g)).toEqual(["<script", "<kindling-example", "<pre", "<code"]);
});

test("the script snippet has no blank line, which would end the HTML inside a Markdown page", () => {
  const { script } = snippetsFor(singleFileProject("fn a(): pass\n\n  \nfn main(): pass\n", { stdin: "\n\n" }), site);
  expect(script).not.toMatch(/\n\s*\n/);
});

test("a project with binary files has no script snippet", () => {
  const project = { ...singleFileProject(""), files: { "main.mojo": "", "a.bin": Uint8Array.of(1) } };
  expect(snippetsFor(project, site).script).toBeUndefined();
});
