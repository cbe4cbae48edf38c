import markdownIt, { type Token } from "markdown-it";
import { readExample } from "../embed/example-source.ts";
import { highlighted, html, Markup } from "./markup.ts";

const STATED_RESULTS: Readonly<Record<string, string>> = { output: "Output", error: "Error" };

/** HTML in the text stays text. */
const markdown = markdownIt({ html: false });

markdown.renderer.rules.fence = (tokens, index) => (tokens[index] ? renderFence(tokens[index]).html : "");
markdown.core.ruler.push("kindling_links", ({ tokens }) => {
  for (const [index, token] of tokens.entries()) {
    if (token.type === "heading_open") token.attrSet("id", slug(tokens[index + 1]?.content ?? ""));
    for (const child of token.children ?? []) {
      const address = child.type === "link_open" && child.attrGet("href");
      if (address) child.attrSet("href", String(address).replace(/^[\w-]+\.md(?=#|$)/, pageFile));
    }
  }
});

export function renderMarkdown(text: string): Markup {
  return new Markup(markdown.render(text));
}

export function renderInlineMarkdown(text: string): Markup {
  return new Markup(markdown.renderInline(text));
}

/** The number orders the files and is no part of the address. The first chapter is its folder's index. */
export function pageFile(markdownFile: string): string {
  return markdownFile.startsWith("01-") ? "index.html" : markdownFile.replace(/^\d+-(.*)\.md$/, "$1.html");
}

function renderFence({ info, content }: Token): Markup {
  const [language = "", ...settings] = info.trim().split(/\s+/);
  const text = content.trimEnd();
  const label = STATED_RESULTS[language];
  if (label)
    return html`<figure class="stated ${language}"><figcaption>${label}</figcaption><pre>${text}</pre></figure>`;
  if (language !== "mojo") return html`<pre tabindex="0"><code>${text}</code></pre>`;

  // What `embed.js` would hide is hidden from the start, so that the page does not move when it loads.
  const { lineOffset, visible } = readExample(text);
  const lines = text.split("\n");
  const end = lineOffset + visible.split("\n").length;
  const hidden = (part: string): Markup => html`${part && html`<span hidden>${part}</span>`}`;
  const code = [
    hidden(
      lines
        .slice(0, lineOffset)
        .map((line) => `${line}\n`)
        .join(""),
    ),
    highlighted(lines.slice(lineOffset, end).join("\n")),
    hidden(
      lines
        .slice(end)
        .map((line) => `\n${line}`)
        .join(""),
    ),
  ];
  return html`<pre tabindex="0" data-kindling="${settings.join(" ")}"><code class="language-mojo">${code}</code></pre>`;
}

function slug(heading: string): string {
  return (heading.toLowerCase().match(/[\p{L}\d_]+/gu) ?? []).join("-");
}
