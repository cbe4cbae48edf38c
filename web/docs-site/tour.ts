import { type ContentsLink, layOut, type Page } from "./layout.ts";
import { pageFile, renderMarkdown, titleOf } from "./markdown.ts";
import { type Content, html } from "./markup.ts";

export type TourFolder = "learn" | "tour";

const TOURS: Readonly<Record<TourFolder, { readonly subject: string; readonly other: TourFolder }>> = {
  learn: { subject: "today's Mojo", other: "tour" },
  tour: { subject: "the Mojo of 2023", other: "learn" },
};

/** `chapters` holds Markdown by file name, such as `03-structs.md`. */
export function tourPages(folder: TourFolder, chapters: ReadonlyMap<string, string>): Page[] {
  const { subject, other } = TOURS[folder];
  const ordered = [...chapters]
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([name, text]) => ({ file: pageFile(name), title: titleOf(text) ?? name, text }));

  return ordered.map((chapter, index) => {
    const main = html`
<p class="eyebrow">Tour of ${subject} · ${String(index + 1)} of ${String(ordered.length)} · <a href="../${other}/">Switch to ${TOURS[other].subject}</a></p>
${renderMarkdown(chapter.text)}
<nav class="pager" aria-label="Chapters">
  ${pagerLink("prev", "Previous", ordered[index - 1])}${pagerLink("next", "Next", ordered[index + 1])}
</nav>`;
    return layOut(folder, chapter, ordered, main);
  });
}

function pagerLink(relation: string, label: string, chapter: ContentsLink | undefined): Content {
  return chapter && html`<a rel="${relation}" href="${chapter.file}"><small>${label}</small>${chapter.title}</a>`;
}
