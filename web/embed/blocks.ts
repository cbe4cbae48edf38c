/** Recognizes and reads the code blocks that documentation generators write. */
import { parseSettings, type Settings } from "./example-source.ts";

const LANGUAGE_MARKS = [
  ".language-mojo", // CommonMark, VitePress, MkDocs, Docusaurus, mdBook, Hugo, Jekyll
  ".lang-mojo", // Docsify, older Prism set-ups
  ".highlight-mojo", // Sphinx
  ".highlight-source-mojo", // GitHub
  ".sourceCode.mojo", // Pandoc, Quarto
  ".highlight.mojo", // Hexo
  '[data-language="mojo"]', // Astro, Starlight
  '[data-lang="mojo"]',
  '[lang="mojo"]',
].join();

const LINE_NUMBERS = ".linenos, .lineno, .ln, .lnt, .gutter, .rouge-gutter, .line-numbers-rows, .line-numbers-wrapper";
const NOT_CODE = `${LINE_NUMBERS}, button`;

export function isMojoBlock(pre: HTMLElement): boolean {
  if (pre.closest(NOT_CODE)) return false;
  return pre.closest(LANGUAGE_MARKS) !== null || pre.querySelector(LANGUAGE_MARKS) !== null;
}

/** Whether hiding the block hides line numbers too. Those in a table cell of their own stay. */
export function hasLineNumbers(pre: HTMLElement): boolean {
  return pre.querySelector(LINE_NUMBERS) !== null || pre.nextElementSibling?.matches(LINE_NUMBERS) === true;
}

/** Unlike `innerText`, this does not depend on the block being shown. */
export function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches(NOT_CODE)) return "";
  if (node.localName === "br") return "\n";
  const text = Array.from(node.childNodes, textOf).join("");
  return node.localName === "div" && !text.endsWith("\n") ? `${text}\n` : text;
}

/** From `data-kindling` on the block and around it, the nearest last. */
export function settingsAround(block: Element): Settings {
  const words: string[] = [];
  for (let node: Element | null = block; node; node = node.parentElement) {
    words.unshift(node.getAttribute("data-kindling") ?? "");
  }
  // Some generators keep the words after a fence's language, as classes.
  const classes = ["ignore", "continue"].filter((word) => block.classList.contains(word));
  return parseSettings([...words, ...classes].join(" "));
}
