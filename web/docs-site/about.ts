/** The About page, with the README, the docs and the licences, so that a copy of the site needs no other host. */
import { posix } from "node:path";
import licence from "../../LICENSE?raw";
import { version } from "../../package.json" with { type: "json" };
import { SOURCE_ARCHIVE } from "./about-files.ts";
import { layOut, type Page } from "./layout.ts";
import { pageFile, renderMarkdown, titleOf } from "./markdown.ts";
import { html } from "./markup.ts";

const README = "README.md";

const ABOUT = html`
<h1>About Kindling</h1>
<p>Kindling ${version} compiles Mojo to WebAssembly in your browser. Your code is sent to no server.</p>
<ul>
  <li><a href="overview.html">The docs</a> tell what it supports, and how to use the playground, the command and the API.
  <li><a href="embedding.html">The embedding guide</a> tells how to make the examples in your own pages runnable.
  <li><a href="${SOURCE_ARCHIVE}" download>The source</a> is a zip of all that this site was built from.
  <li><a href="licences.html">Third-party licences</a> are those of Monaco, Binaryen, Pyodide, Python and the other works that the site includes.
</ul>
<p>Kindling is an independent project, not affiliated with or endorsed by Modular. Mojo is a trademark of Modular Inc.</p>
<h2 id="licence">Licence</h2>
<pre tabindex="0"><code>${licence.trimEnd()}</code></pre>`;

/** `documents` holds Markdown by its path in the repository. `notices` is Markdown too. */
export function aboutPages(documents: ReadonlyMap<string, string>, notices: string): Page[] {
  const readme = documents.get(README) ?? "";
  const docs = [...documents]
    // In the order of the README's table, which comes last in it.
    .sort(([a], [b]) => readme.lastIndexOf(`(${a})`) - readme.lastIndexOf(`(${b})`))
    .map(([path, text]) => ({
      file: addressOf(path),
      title: path === README ? "Overview" : (titleOf(text) ?? path),
      isNested: path !== README,
      main: renderMarkdown(text, { isRunnable: false, relink: (link) => addressOf(posix.join(path, "..", link)) }),
    }));
  const pages = [
    { file: "index.html", title: "About", main: ABOUT },
    ...docs,
    { file: "licences.html", title: "Third-party licences", main: renderMarkdown(notices) },
  ];
  return pages.map((page) => layOut("about", page, pages, page.main));
}

/** Where a file of the repository is found, from one of these pages. */
function addressOf(path: string): string {
  if (path === README) return "overview.html";
  if (path === "LICENSE") return "index.html#licence";
  const [, tour, chapter] = /^docs\/(learn|tour)\/(.*)/.exec(path) ?? [];
  if (tour) return `../${tour}/${pageFile(chapter)}`;
  return path.startsWith("docs/") ? path.slice("docs/".length).replace(/\.md$/, ".html") : SOURCE_ARCHIVE;
}
