/** Recognizes and reads the code blocks that documentation generators write. */
import { parseSettings, type Settings } from "./example-source.ts";

const LANGUAGE_MARKS = [
  ".language-mojo", // CommonMark, VitePress, MkDocs, Docusaurus, mdBook, Hugo, Jekyll
  ".lang-mojo", // Docsify, older Prism set-ups
  ".highlight-mojo", // Sphinx
  ".highlight-source-mojo", // GitHub
  ".sourceCode.mojo", // Pandoc, Quarto
  "pre.mojo", // Pandoc, where it does not know the language
  ".highlight.mojo", // Hexo
  '[data-language="mojo"]', // Astro, Starlight
  '[data-lang="mojo"]',
  '[lang="mojo"]',
].join();

const LINE_NUMBERS = [
  ".linenos", // Sphinx, MkDocs
  ".lineno, .rouge-gutter", // Jekyll
  ".gutter", // Jekyll, Hexo, Starlight
  '.ln, .lnt, code span[style*="user-select:none"]', // Hugo, with classes and without
  ".line-numbers-rows", // Prism
  ".line-numbers-wrapper", // VitePress
  '[class*="codeLineNumber"]', // Docusaurus
  ".numberSource a:empty", // Pandoc, Quarto
].join();
const NOT_CODE = `${LINE_NUMBERS}, button`;

const EMPHASIS = [
  ".hll", // Sphinx, MkDocs, Jekyll
  ".line.hl", // Hugo
  'code > span[style*="display:flex"][style*="background-color"]', // Hugo without classes
  ".line.highlighted", // VitePress, Astro
  ".ec-line.highlight", // Starlight
  ".theme-code-block-highlighted-line", // Docusaurus
  ".highlight-line", // Quarto
].join();

/** A `pre` within another, as in Jekyll's numbered blocks, is only a part of that block. */
export function isMojoBlock(pre: HTMLElement): boolean {
  if (pre.closest(NOT_CODE) || pre.parentElement?.closest("pre")) return false;
  return pre.closest(LANGUAGE_MARKS) !== null || pre.querySelector(LANGUAGE_MARKS) !== null;
}

/** The block's line numbers, where they lie outside it: just after it, or in the table cell before its own. */
export function gutterOf(pre: HTMLElement): HTMLElement | undefined {
  const neighbours = [pre.nextElementSibling, pre.closest("td")?.previousElementSibling];
  return neighbours.find(
    (node): node is HTMLElement =>
      node instanceof HTMLElement && holdsLineNumbers(node) && /^[\d\s]*$/.test(node.textContent),
  );
}

export function hasLineNumbers(pre: HTMLElement): boolean {
  return holdsLineNumbers(pre) || gutterOf(pre) !== undefined;
}

function holdsLineNumbers(node: Element): boolean {
  return node.matches(LINE_NUMBERS) || node.querySelector(LINE_NUMBERS) !== null;
}

export interface Code {
  readonly text: string;
  /** The lines that the page draws attention to, counted from 1. */
  readonly emphasized: readonly number[];
}

/** Unlike `innerText`, this does not depend on the block being shown. */
export function readCode(root: Node): Code {
  let text = "";
  const emphasized: number[] = [];
  const linesUpTo = (end: number): number => text.slice(0, end).split("\n").length;
  const read = (node: Node): void => {
    if (node instanceof Text) text += node.data;
    if (!(node instanceof Element) || node.matches(NOT_CODE)) return;
    const start = text.length;
    node.childNodes.forEach(read);
    const isOpenLine = node.localName === "div" && (text.length === start || !text.endsWith("\n"));
    if (node.localName === "br" || isOpenLine) text += "\n";
    if (!node.matches(EMPHASIS)) return;
    const last = linesUpTo(Math.max(start, text.length - 1));
    for (let line = linesUpTo(start); line <= last; line++) emphasized.push(line);
  };
  read(root);
  return { text, emphasized };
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
