import type { ReferenceEntry, ReferenceItem, ReferenceModule } from "../../compiler/reference/types.ts";
import { type ContentsLink, layOut, type Page } from "./layout.ts";
import { renderInlineMarkdown, renderMarkdown } from "./markdown.ts";
import { type Content, highlighted, html, type Markup } from "./markup.ts";
import type { IndexedName } from "./name-ranking.ts";

type LinkFor = (type: string) => string | undefined;

const INDEX: ContentsLink = { title: "All names", file: "index.html" };

/** An index of every name, and a page for each module. */
export function referencePages(modules: readonly ReferenceModule[]): Page[] {
  const types = new Map(
    modules.flatMap((module) => module.items.map(({ name }) => [name, `${linkTo(module).file}#${name}`] as const)),
  );
  const linkFor: LinkFor = (type) => types.get(type);
  return [
    layOut("reference", INDEX, contentsAround("", modules), indexOf(modules)),
    ...modules.map((module) =>
      layOut("reference", linkTo(module), contentsAround(module.name, modules), modulePage(module, linkFor)),
    ),
  ];
}

/** What the search looks through. */
export function nameIndex(modules: readonly ReferenceModule[]): IndexedName[] {
  return modules.flatMap((module) => {
    const { file } = linkTo(module);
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
function contentsAround(current: string, modules: readonly ReferenceModule[]): ContentsLink[] {
  const links = modules.flatMap((module, index): ContentsLink[] => {
    const own = packageOf(module.name);
    const opensPackage = own !== packageOf(modules[index - 1]?.name ?? "");
    const { file } = linkTo(module);
    if (own !== packageOf(current)) return opensPackage ? [{ title: own, file }] : [];
    if (module.name === own) return [{ title: own, file }];
    const nested = { title: module.name.slice(own.length + 1), file, isNested: true };
    return opensPackage ? [{ title: own, file: `${INDEX.file}#${module.name}` }, nested] : [nested];
  });
  return [INDEX, ...links];
}

function packageOf(module: string): string {
  return module.replace(/\..*/, "");
}

/** No dots, which some hosts take for the start of an extension. */
function linkTo({ name }: ReferenceModule): ContentsLink {
  return { title: name, file: `${name.replaceAll(".", "-")}.html` };
}

function indexOf(modules: readonly ReferenceModule[]): Markup {
  const sections = modules.map((module) => {
    const { file } = linkTo(module);
    const names = module.items.map(({ name }) => html`<li><a href="${file}#${name}">${name}</a>`);
    return html`
<section class="module" id="${module.name}">
  <h2><a href="${file}">${module.name}</a></h2>
  <p>${renderInlineMarkdown(module.doc.replace(/\n\n.*/s, ""))}</p>
  <ul class="names">${names}</ul>
</section>`;
  });
  return html`
<h1>Library reference</h1>
<p>Everything in Kindling's standard library, taken from its source. The <code>builtin</code> modules need no import.</p>
${sections}`;
}

function modulePage(module: ReferenceModule, linkFor: LinkFor): Markup {
  return html`
<p class="eyebrow">Library reference</p>
<h1><code>${module.name}</code></h1>
${docstring(module.doc)}
${module.items.length > 1 && nameList(module.items, "")}
${module.items.map((item) => itemSection(item, module.name, linkFor))}`;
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
