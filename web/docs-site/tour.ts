import { type ContentsLink, layOut, type Page } from "./layout.ts";
import { pageFile, renderMarkdown, titleOf } from "./markdown.ts";
import { type Content, html } from "./markup.ts";

/** `chapters` holds Markdown by file name, such as `03-structs.md`. */
export function tourPages(chapters: ReadonlyMap<string, string>): Page[] {
  const ordered = [...chapters]
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([name, text]) => ({ file: pageFile(name), title: titleOf(text) ?? name, text }));

  return ordered.map((chapter, index) => {
    const main = html`
<p class="eyebrow">Tour of Mojo · ${String(index + 1)} of ${String(ordered.length)}</p>
${renderMarkdown(chapter.text)}
<nav class="pager" aria-label="Chapters">
  ${pagerLink("prev", "Previous", ordered[index - 1])}${pagerLink("next", "Next", ordered[index + 1])}
</nav>`;
    return layOut("tour", chapter, ordered, main);
  });
}

function pagerLink(relation: string, label: string, chapter: ContentsLink | undefined): Content {
  return chapter && html`<a rel="${relation}" href="${chapter.file}"><small>${label}</small>${chapter.title}</a>`;
}
