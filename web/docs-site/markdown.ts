import markdownIt, { type Token } from "markdown-it";
import { readExample } from "../embed/example-source.ts";
import { highlighted, html, Markup } from "./markup.ts";

const STATED_RESULTS: Readonly<Record<string, string>> = { output: "Output", error: "Error" };

/** HTML in the text stays text. */
const markdown = markdownIt({ html: false });

export interface RenderOptions {
  /** Whether Mojo blocks become examples. */
  readonly isRunnable: boolean;
  /** Gives the address for a relative path that a link names. */
  relink(path: string): string;
}

const AS_CHAPTER: RenderOptions = { isRunnable: true, relink: (path) => path.replace(/^[\w-]+\.md$/, pageFile) };
const RELATIVE_PATH = /^(?![a-z][\w+.-]*:|\/)[^#]+/i;
const ADDRESS_ATTRIBUTES: Readonly<Record<string, string>> = { link_open: "href", image: "src" };

markdown.renderer.rules.fence = (tokens, index, _, env) => {
  // An exercise is three blocks: what the reader starts from, a solution, and what that prints.
  if (isMarked(tokens[index], "exercise")) return renderExercise(tokens.slice(index, index + 3)).html;
  const isPartOfExercise = [1, 2].some((back) => isMarked(tokens[index - back], "exercise"));
  return isPartOfExercise ? "" : renderFence(tokens[index], env?.isRunnable === true).html;
};
// A wide table scrolls by itself, which a keyboard must be able to do.
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => "</table></div>";

export function renderMarkdown(text: string, { isRunnable, relink }: RenderOptions = AS_CHAPTER): Markup {
  const tokens = markdown.parse(text, {});
  for (const [index, token] of tokens.entries()) {
    if (token.type === "heading_open") token.attrSet("id", slug(tokens[index + 1]?.content ?? ""));
    for (const child of token.children ?? []) {
      const attribute = ADDRESS_ATTRIBUTES[child.type];
      if (attribute) child.attrSet(attribute, String(child.attrGet(attribute)).replace(RELATIVE_PATH, relink));
    }
  }
  return new Markup(markdown.renderer.render(tokens, markdown.options, { isRunnable }));
}

export function titleOf(text: string): string | undefined {
  return /^# (.*)/m.exec(text)?.[1].replaceAll("`", "");
}

export function renderInlineMarkdown(text: string): Markup {
  return new Markup(markdown.renderInline(text));
}

/** The number orders the files and is no part of the address. The first chapter is its folder's index. */
export function pageFile(markdownFile: string): string {
  return markdownFile.startsWith("01-") ? "index.html" : markdownFile.replace(/^\d+-(.*)\.md$/, "$1.html");
}

function isMarked(token: Token | undefined, word: string): boolean {
  return token?.type === "fence" && token.info.split(/\s+/).includes(word);
}

function renderExercise([start, solution, goal]: readonly Token[]): Markup {
  return html`
<div class="exercise">
  <figure class="stated"><figcaption>Goal</figcaption><pre>${goal.content.trimEnd()}</pre></figure>
  ${renderFence(start, true)}
  <p class="verdict" role="status"></p>
  <details><summary>A solution</summary>${renderFence(solution, false)}</details>
</div>`;
}

function renderFence({ info, content }: Token, isRunnable: boolean): Markup {
  const [language = "", ...settings] = info.trim().split(/\s+/);
  const text = content.trimEnd();
  const label = STATED_RESULTS[language];
  if (label)
    return html`<figure class="stated ${language}"><figcaption>${label}</figcaption><pre>${text}</pre></figure>`;
  if (language !== "mojo") return html`<pre tabindex="0"><code>${text}</code></pre>`;
  if (!isRunnable) return html`<pre tabindex="0"><code>${highlighted(text)}</code></pre>`;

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
