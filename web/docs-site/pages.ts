/** The tour, the library reference and the About pages as static pages. The build loads this through Vite, for its globs. */
import { libraryReference } from "../../compiler/reference/library-reference.ts";
import { aboutPages } from "./about.ts";
import { LIBRARY_OF_2023, type Page, STD } from "./layout.ts";
import { html } from "./markup.ts";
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
  { title: "Mojo 1.2", edition: "1.2", ...STD, prefix: "std-" },
  { title: "Mojo 24.6 and 25.7", edition: "25.7", ...STD, index: "earlier.html", prefix: "earlier-" },
  { title: "Mojo 0.5 and 0.7", edition: "0.5", ...LIBRARY_OF_2023, prefix: "" },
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
  for (const { names } of [STD, LIBRARY_OF_2023])
    files.set(
      `reference/${names}`,
      JSON.stringify(shelves.filter((shelf) => shelf.names === names).flatMap(nameIndex)),
    );
  return files;
}

function fill(template: string, { title, body }: Page): string {
  return template.replace(/{{(title|body)}}/g, (_, slot) => (slot === "title" ? html`${title}` : body).html);
}
