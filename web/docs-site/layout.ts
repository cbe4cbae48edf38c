import { type Content, html, type Markup } from "./markup.ts";

export type Section = "learn" | "tour" | "reference" | "about";

export interface Page {
  /** From the site's root. Every page lies one folder down. */
  readonly path: string;
  readonly title: string;
  readonly body: Markup;
}

export interface ContentsLink {
  readonly title: string;
  /** The page's file in its section's folder. */
  readonly file: string;
  /** Listed under the link before it. */
  readonly isNested?: boolean;
}

/** The tour of 2023 is reached from the other. */
const SECTION_NAMES: Readonly<Partial<Record<Section, string>>> = {
  learn: "Tour",
  reference: "Library",
  about: "About",
};

/** The files of the reference that a page leads to and searches. */
export interface LibraryPages {
  /** The page that lists its names. */
  readonly index: string;
  /** The search's index. */
  readonly names: string;
}

export const STD: LibraryPages = { index: "std.html", names: "std-names.json" };
export const LIBRARY_OF_2023: LibraryPages = { index: "index.html", names: "names.json" };

/** Puts the site's header and the section's table of contents around `main`. */
export function layOut(
  section: Section,
  own: ContentsLink,
  contents: readonly ContentsLink[],
  main: Content,
  library: LibraryPages = section === "tour" ? LIBRARY_OF_2023 : STD,
): Page {
  const current = (isCurrent: boolean): Content => isCurrent && html` aria-current="page"`;
  const sections = Object.entries(SECTION_NAMES).map(
    ([folder, name]) =>
      html`<a href="../${folder}/${folder === "reference" && library.index}"${current(folder === section)}>${name}</a>`,
  );
  const links = contents.map(
    ({ title, file, isNested }) =>
      html`<li${isNested && html` class="nested"`}><a href="${file}"${current(file === own.file)}>${title}</a>`,
  );
  const body = html`
<a class="skip" href="#main">Skip to the text</a>
<header class="bar">
  <a class="brand" href="../"><img src="../icon.svg" alt="" width="22" height="22"><span>Kindling</span></a>
  <nav aria-label="Site"><a class="playground" href="../">Playground</a>${sections}</nav>
  <form class="search" role="search" data-names="${library.names}" hidden>
    <input type="search" aria-label="Find a name in the library" placeholder="Search the library" autocomplete="off" autocapitalize="off" spellcheck="false">
    <div class="found"></div>
  </form>
  <button id="theme" type="button" aria-label="Switch between light and dark"></button>
  <button class="menu" type="button" popovertarget="contents" aria-label="Contents"></button>
</header>
<div class="columns ${section}">
  <nav class="contents" id="contents" popover aria-label="Contents"><ol>${links}</ol></nav>
  <main id="main">${main}</main>
</div>`;
  return { path: `${section}/${own.file}`, title: own.title, body };
}
