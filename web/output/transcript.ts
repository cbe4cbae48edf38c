import type { SourceFrame } from "../../compiler/api.ts";
import { html } from "./dom.ts";
import { frameInLine } from "./error-frames.ts";
import { MAX_CHARACTERS, MAX_LINES, type TextRun, visibleLine } from "./text-queue.ts";

/** Text is split into blocks so that adding some lays out one block again, not all of it. */
const BLOCK_LINES = 200;
const BLOCK_CHARACTERS = 20_000;
/** An image counts as this many lines at least, and as a line for every so many pixels. */
const FIGURE_LINES = 50;
const PIXELS_PER_LINE = 4000;

/** Gives what to show for a frame's line, or nothing to leave it as text. */
export type FrameLinker = (frame: SourceFrame) => readonly (Node | string)[] | undefined;

interface Block {
  readonly element: HTMLElement;
  lines: number;
  characters: number;
}

/** The elements of the output, oldest first. Past a bound, the oldest give way to a note that says so. */
export class Transcript {
  readonly #container: HTMLElement;
  readonly #linkFrame: FrameLinker;
  readonly #omission = html("div", "output-note", "Earlier output was dropped: the page keeps only the latest.");
  #blocks: Block[] = [];
  /** The block that takes more text, and in it the line that has no end yet. */
  #open: Block | undefined;
  #unfinished: { readonly element: HTMLElement; readonly run: TextRun } | undefined;

  constructor(container: HTMLElement, linkFrame: FrameLinker) {
    this.#container = container;
    this.#linkFrame = linkFrame;
  }

  addText({ stream, text }: TextRun): void {
    const continued = this.#unfinished?.run.stream === stream ? this.#unfinished : undefined;
    if (continued && this.#open) {
      continued.element.remove();
      this.#open.characters -= continued.run.text.length;
    }
    this.#unfinished = undefined;

    let span: HTMLElement | undefined;
    for (const line of `${continued?.run.text ?? ""}${text}`.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      const shown = visibleLine(line);
      const block = this.#open ?? this.#addBlock(html("div", "output-text"), 0);
      const isFinished = shown.endsWith("\n");
      if (span?.parentNode !== block.element || !isFinished) span = block.element.appendChild(html("span", stream));
      const frame = stream === "stderr" && frameInLine(shown);
      span.append(...((frame && this.#linkFrame(frame)) || [shown]));
      block.characters += shown.length;
      block.lines += Number(isFinished || !continued);
      const isFull = block.characters >= BLOCK_CHARACTERS || (isFinished && block.lines >= BLOCK_LINES);
      this.#open = isFull ? undefined : block;
      if (!isFinished && !isFull) this.#unfinished = { element: span, run: { stream, text: shown } };
    }
    this.#trim();
  }

  addElement(element: HTMLElement, pixels: number = 0): void {
    this.#open = this.#unfinished = undefined;
    this.#addBlock(element, Math.max(FIGURE_LINES, pixels / PIXELS_PER_LINE));
    this.#trim();
  }

  clear(): void {
    this.#container.replaceChildren();
    this.#blocks = [];
    this.#open = this.#unfinished = undefined;
  }

  dropEverything(): void {
    this.clear();
    this.#container.append(this.#omission);
  }

  #addBlock(element: HTMLElement, lines: number): Block {
    const block = { element, lines, characters: 0 };
    this.#blocks.push(block);
    this.#container.append(element);
    return block;
  }

  #trim(): void {
    let lines = 0;
    let characters = 0;
    const oldestKept = this.#blocks.findLastIndex((block) => {
      lines += block.lines;
      characters += block.characters;
      return lines >= MAX_LINES || characters >= MAX_CHARACTERS;
    });
    if (oldestKept <= 0) return;
    for (const block of this.#blocks.splice(0, oldestKept)) block.element.remove();
    this.#container.prepend(this.#omission);
  }
}
