import type { Edition } from "../../compiler/api.ts";
import { packageOf } from "../../compiler/reference/packages.ts";
import type { ReferenceEntry, ReferenceItem, ReferenceModule } from "../../compiler/reference/types.ts";
import { type ContentsLink, type LibraryPages, layOut, type Page } from "./layout.ts";
import { renderInlineMarkdown, renderMarkdown } from "./markdown.ts";
import { type Content, highlighted, html, type Markup } from "./markup.ts";
import type { IndexedName } from "./name-ranking.ts";

type LinkFor = (type: string) => string | undefined;

/** One library's part of the reference. */
export interface Shelf extends LibraryPages {
  readonly title: string;
  /** Its examples are in this edition. */
  readonly edition: Edition;
  /** Starts the name of each module's page that would not start so anyway, as libraries share some modules' names. */
  readonly prefix: string;
  readonly modules: readonly ReferenceModule[];
}

/** For each library, an index of every name and a page for each module. */
export function referencePages(shelves: readonly Shelf[]): Page[] {
  return shelves.flatMap((shelf) => {
    const { modules } = shelf;
    const types = new Map(
      modules.flatMap((module) =>
        module.items.map(({ name }) => [name, `${linkTo(shelf, module).file}#${name}`] as const),
      ),
    );
    const linkFor: LinkFor = (type) => types.get(type);
    const contents = (current: string): ContentsLink[] => [
      ...shelves.map(indexLink),
      ...contentsAround(current, shelf),
    ];
    return [
      layOut("reference", indexLink(shelf), contents(""), indexOf(shelf, shelves), shelf),
      ...modules.map((module) =>
        layOut("reference", linkTo(shelf, module), contents(module.name), modulePage(shelf, module, linkFor), shelf),
      ),
    ];
  });
}

function indexLink({ title, index }: Shelf): ContentsLink {
  return { title, file: index };
}

/** What the search looks through. */
export function nameIndex(shelf: Shelf): IndexedName[] {
  return shelf.modules.flatMap((module) => {
    const { file } = linkTo(shelf, module);
    const named = ({ name, kind }: ReferenceEntry, owner?: string): IndexedName => ({
      name,
      kind,
      module: module.name,
      address: `${file}#${owner ? `${owner}.` : ""}${name}`,
      ...(owner && { owner }),
    });
    const items = module.items.flatMap((item) => [
      named(item),
      ...item.members.map((member) => named(member, item.name)),
    ]);
    return [...items, { name: module.name, kind: "module", address: file }];
  });
}

/** Every package, and the modules of the one that the reader is in. */
function contentsAround(current: string, shelf: Shelf): ContentsLink[] {
  return shelf.modules.flatMap((module, index, modules): ContentsLink[] => {
    const own = packageOf(module.name);
    const opensPackage = own !== packageOf(modules[index - 1]?.name ?? "");
    const { file } = linkTo(shelf, module);
    if (own !== packageOf(current)) return opensPackage ? [{ title: own, file }] : [];
    if (module.name === own) return [{ title: own, file }];
    const nested = { title: module.name.slice(own.length + 1), file, isNested: true };
    return opensPackage ? [{ title: own, file: `${shelf.index}#${module.name}` }, nested] : [nested];
  });
}

/** No dots, which some hosts take for the start of an extension. */
function linkTo({ prefix }: Shelf, { name }: ReferenceModule): ContentsLink {
  const file = `${name.replaceAll(".", "-")}.html`;
  return { title: name, file: file.startsWith(prefix) ? file : prefix + file };
}

function indexOf(shelf: Shelf, shelves: readonly Shelf[]): Markup {
  const sections = shelf.modules.map((module) => {
    const { file } = linkTo(shelf, module);
    const names = module.items.map(({ name }) => html`<li><a href="${file}#${name}">${name}</a>`);
    return html`
<section class="module" id="${module.name}">
  <h2><a href="${file}">${module.name}</a></h2>
  <p>${renderInlineMarkdown(module.doc.replace(/\n\n.*/s, ""))}</p>
  <ul class="names">${names}</ul>
</section>`;
  });
  const others = shelves
    .filter((other) => other !== shelf)
    .map(({ title, index }, i) => html`${i > 0 && ", and "}<a href="${index}">${title}</a>`);
  return html`
<h1>Library reference</h1>
<p>Kindling's standard library for <b>${shelf.title}</b>, taken from its source. See also ${others}.</p>
${sections}`;
}

function modulePage({ title, edition }: Shelf, module: ReferenceModule, linkFor: LinkFor): Markup {
  return html`
<div data-kindling="edition=${edition}">
<p class="eyebrow">Library of ${title}</p>
<h1><code>${module.name}</code></h1>
${docstring(module.doc)}
${module.items.length > 1 && nameList(module.items, "")}
${module.items.map((item) => itemSection(item, module.name, linkFor))}
</div>`;
}

function itemSection(item: ReferenceItem, module: string, linkFor: LinkFor): Markup {
  const { name, kind, needsImport } = item;
  const named = item.members.filter((member) => !isSpecial(member));
  const memberSections = [...named, ...item.members.filter(isSpecial)].map((member) => {
    const id = `${name}.${member.name}`;
    return html`<section class="member" id="${id}"><h3><a href="#${id}">${member.name}</a></h3>${declarations(member, linkFor)}</section>`;
  });
  return html`
<section class="item" id="${name}">
  <header>
    <h2><a href="#${name}">${name}</a></h2><span class="tag">${kind}</span>
    <span class="import">${needsImport ? html`<code>from ${module} import ${name}</code>` : "No import needed"}</span>
  </header>
  ${declarations(item, linkFor)}
  ${named.length > 5 && nameList(named, `${name}.`)}
  ${memberSections}
</section>`;
}

/** Operators and the like, which readers seldom look up by name. */
function isSpecial({ name }: ReferenceEntry): boolean {
  return name.startsWith("__") && name !== "__init__";
}

function nameList(entries: readonly ReferenceEntry[], prefix: string): Markup {
  return html`<ul class="names">${entries.map(({ name }) => html`<li><a href="#${prefix}${name}">${name}</a>`)}</ul>`;
}

function declarations(entry: ReferenceEntry, linkFor: LinkFor): Content {
  const linkOthers: LinkFor = (type) => (type === entry.name ? undefined : linkFor(type));
  return entry.declarations.map(({ signature, doc, editions }) => [
    html`<pre class="signature"><code>${highlighted(signature, linkOthers)}</code></pre>`,
    editions && html`<p><span class="tag">edition ${editions.join(" and ")} only</span></p>`,
    docstring(doc),
  ]);
}

/** Markdown, in which an indented `Args:` or `Parameters:` section becomes a list. */
function docstring(text: string): Markup {
  const withLists = text.replace(/^(Args|Parameters):\n((?: +.*\n?)+)/gm, (_, heading: string, body: string) => {
    return `**${heading}**\n\n${body.replace(/^ {4}(\*{0,2}\w+):/gm, "- `$1`:")}`;
  });
  return renderMarkdown(withLists);
}
