import { element, styledShadow } from "../dom.ts";
import type { FileContent } from "../project/project.ts";
import { hasLineNumbers, readCode, settingsAround } from "./blocks.ts";
import styles from "./example.css?inline";
import { type ExampleSource, readExample, type Settings } from "./example-source.ts";
import { ExampleView } from "./example-view.ts";
import { codeOf, coloursOf, type Look, measureBlock } from "./look.ts";

export const EXAMPLE_TAG = "kindling-example";

/** Sent by an element that a script uses before the page's watcher has come to it. */
export const EXAMPLE_WANTED = "kindling:example-wanted";

const SETTING_ATTRIBUTES = ["continue", "readonly", "edition", "entry", "args", "stdin", "checked", "file"];

/** What an example is made from, read while the page still shows the block. */
export interface Blueprint {
  readonly block: HTMLElement;
  readonly source: ExampleSource;
  /** Lines of what the reader sees, counted from 1. */
  readonly emphasized: readonly number[];
  readonly look: Look;
}

export function readBlock(block: HTMLElement, pageSettings: Settings): Blueprint {
  const owner = block.closest(EXAMPLE_TAG);
  const attributes = Array.from(owner?.attributes ?? [], ({ name, value }): [string, string] => [name, value]);
  const settings = new Map([
    ...pageSettings,
    ...settingsAround(codeOf(block)),
    ...attributes.filter(([name]) => SETTING_ATTRIBUTES.includes(name)),
  ]);
  const code = readCode(codeOf(block));
  const source = readExample(code.text, settings);
  const emphasized = code.emphasized.map((line) => line - source.lineOffset);
  const hasHiddenLines = source.lineOffset > 0 || source.hiddenAfter.length > 0;
  return { block, source, emphasized, look: block === owner ? {} : measureBlock(block, hasHiddenLines) };
}

/** `<kindling-example>`. Until `show` is called it shows its children, as it does without JavaScript. */
export class ExampleElement extends HTMLElement {
  /** More files for the program, by path, besides the children marked `data-file`. */
  declare files?: Readonly<Record<string, FileContent>>;
  readonly #root = styledShadow(this, styles);
  readonly #children = this.#root.appendChild(element("slot"));
  #shown: { readonly view: ExampleView; readonly block: HTMLElement } | undefined;

  /** The code that the reader sees. */
  get code(): string {
    return this.#view()?.editor.text ?? "";
  }

  set code(text: string) {
    this.#view()?.setCode(text);
  }

  async run(): Promise<void> {
    await this.#view()?.run();
  }

  stop(): void {
    this.#shown?.view.stop();
  }

  reset(): void {
    this.#shown?.view.reset();
  }

  disconnectedCallback(): void {
    this.stop();
  }

  show({ block, source, emphasized, look }: Blueprint): void {
    const attached = Array.from(this.querySelectorAll<HTMLElement>("[data-file]"));
    const view = new ExampleView({
      source,
      emphasized,
      lineNumbers: hasLineNumbers(block),
      files: { ...Object.fromEntries(attached.map((file) => [file.dataset.file, readCode(file).text])), ...this.files },
      examplesSoFar: () => this.#examplesSoFar(),
      onState: (state) => this.setAttribute("state", state),
    });
    view.setLook(look);
    this.#shown = { view, block };
    this.#children.hidden = true;
    this.#root.append(view.element);
  }

  /** Goes back to showing the children. */
  clear(): void {
    this.stop();
    this.#shown?.view.element.remove();
    this.#shown = undefined;
    this.#children.hidden = false;
  }

  followTheme(): void {
    this.#shown?.view.setLook(coloursOf(this.#shown.block, this.#children));
  }

  #view(): ExampleView | undefined {
    if (this.#shown === undefined) this.dispatchEvent(new Event(EXAMPLE_WANTED, { bubbles: true }));
    return this.#shown?.view;
  }

  #examplesSoFar(): ExampleView[] {
    const all = Array.from(document.querySelectorAll<ExampleElement>(EXAMPLE_TAG));
    return all.slice(0, all.indexOf(this) + 1).flatMap((example) => example.#shown?.view ?? []);
  }
}
