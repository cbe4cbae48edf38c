/** The tour, the library reference and the About pages as static pages. The build loads this through Vite, for its globs. */
import { libraryReference } from "../../compiler/reference/library-reference.ts";
import { aboutPages } from "./about.ts";
import type { Page } from "./layout.ts";
import { html } from "./markup.ts";
import { NAME_INDEX_FILE } from "./name-ranking.ts";
import { nameIndex, referencePages, type Shelf } from "./reference.ts";
import { tourPages } from "./tour.ts";

const tourFiles: Record<string, string> = import.meta.glob("../../docs/{learn,tour}/*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

const documentFiles: Record<string, string> = import.meta.glob(["../../README.md", "../../docs/*.md"], {
  query: "?raw",
  import: "default",
  eager: true,
});

const LIBRARIES: readonly Omit<Shelf, "modules">[] = [
  { title: "Mojo 1.2", edition: "1.2", index: "std.html", prefix: "std-" },
  { title: "Mojo 0.5 and 0.7", edition: "0.5", index: "index.html", prefix: "" },
];

/** Gives HTML, and the search's index, by path. `template` is `page.html`, with its scripts and styles resolved. `notices` is Markdown. */
export function renderPages(template: string, notices: string): Map<string, string> {
  const tours = (["learn", "tour"] as const).flatMap((folder) => {
    const own = Object.entries(tourFiles).filter(([path]) => path.includes(`/${folder}/`));
    return tourPages(folder, new Map(own.map(([path, text]) => [path.replace(/.*\//, ""), text])));
  });
  const documents = new Map(Object.entries(documentFiles).map(([path, text]) => [path.slice("../../".length), text]));
  const shelves = LIBRARIES.map((library) => ({ ...library, modules: libraryReference(library.edition) }));
  const pages = [...tours, ...referencePages(shelves), ...aboutPages(documents, notices)];
  const files = new Map(pages.map((page) => [page.path, fill(template, page)]));
  return files.set(`reference/${NAME_INDEX_FILE}`, JSON.stringify(shelves.flatMap(nameIndex)));
}

function fill(template: string, { title, body }: Page): string {
  return template.replace(/{{(title|body)}}/g, (_, slot) => (slot === "title" ? html`${title}` : body).html);
}
