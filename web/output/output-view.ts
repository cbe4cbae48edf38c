/** A program's output as it streams in: text, images, charts and problems. Its styles are in `output.css`. */

import type { ChartEvent, ImageEvent, OutputEvent } from "../../wasm-runtime/api.ts";
import { chartElement } from "./chart.ts";
import { html } from "./dom.ts";
import { TextQueue } from "./text-queue.ts";
import { type FrameLinker, Transcript } from "./transcript.ts";

export type ShownEvent = Omit<OutputEvent, "bytes"> | ImageEvent | ChartEvent;

export interface OutputView {
  /** A `role="log"` named Output. Give it a height or a maximum one: it scrolls. */
  readonly element: HTMLElement;
  /** Return the result from a run's `onEvent`: it paces an animation to the screen. */
  show(event: ShownEvent): Promise<void> | undefined;
  /** Adds a block after what was printed so far, such as one from `problems.ts`. */
  append(element: HTMLElement): void;
  /** Puts waiting text on the screen now. Call it when a run ends. */
  flush(): void;
  /** What is shown, as plain text, without pictures and buttons. */
  text(): string;
  clear(): void;
}

const MIN_FLUSH_DELAY_MS = 16;
/** After drawing, rest this many times as long, so that an endless print loop leaves the page responsive. */
const REST_FACTOR = 4;
const FOLLOW_DISTANCE_PX = 40;
/** A hidden tab has no animation frames, and its program should carry on. */
const HIDDEN_FRAME_MS = 50;

export function createOutputView(linkFrame: FrameLinker): OutputView {
  const element = html("div", "output");
  element.role = "log";
  element.ariaLabel = "Output";
  element.tabIndex = 0;
  const transcript = new Transcript(element, linkFrame);
  const queue = new TextQueue();
  let flushTimer: ReturnType<typeof setTimeout> | undefined;
  let flushDelay = MIN_FLUSH_DELAY_MS;
  let lastCanvas: HTMLCanvasElement | undefined;
  let lastChart: HTMLElement | undefined;

  /** Keeps the end in view, unless the reader has scrolled away from it. */
  function following(change: () => void): void {
    const atEnd = element.scrollHeight - element.scrollTop - element.clientHeight < FOLLOW_DISTANCE_PX;
    change();
    const height = element.scrollHeight;
    if (atEnd) element.scrollTop = height;
  }

  function flush(): void {
    if (flushTimer === undefined) return;
    clearTimeout(flushTimer);
    flushTimer = undefined;
    const started = performance.now();
    const { runs, overflowed } = queue.take();
    following(() => {
      if (overflowed) transcript.dropEverything();
      for (const run of runs) transcript.addText(run);
    });
    flushDelay = Math.max(MIN_FLUSH_DELAY_MS, REST_FACTOR * (performance.now() - started));
  }

  function append(block: HTMLElement, pixels?: number): void {
    flush();
    following(() => transcript.addElement(block, pixels));
  }

  async function showImage(image: ImageEvent): Promise<void> {
    const bitmap = await decodeImage(image).catch(() => undefined);
    if (!bitmap) return append(html("div", "output-note", "The program gave an image that cannot be shown."));
    const reused = image.replace && lastCanvas?.isConnected ? lastCanvas : undefined;
    lastCanvas = reused ?? html("canvas", "output-image");
    const { width, height } = bitmap;
    Object.assign(lastCanvas, { width, height, role: "img", ariaLabel: `Image, ${width} by ${height} pixels` });
    lastCanvas.getContext("2d")?.drawImage(bitmap, 0, 0);
    bitmap.close();
    if (reused) await nextFrame();
    else append(lastCanvas, width * height);
  }

  async function showChart({ chart, replace }: ChartEvent): Promise<void> {
    const figure = chartElement(chart);
    const reused = replace ? lastChart : undefined;
    if (reused?.isConnected) following(() => reused.replaceChildren(...figure.childNodes));
    else {
      lastChart = figure;
      append(figure);
    }
    await nextFrame();
  }

  return {
    element,
    show(event): Promise<void> | undefined {
      if (event.kind === "image") return showImage(event);
      if (event.kind === "chart") return showChart(event);
      queue.push(event.stream, event.text);
      flushTimer ??= setTimeout(flush, flushDelay);
      return undefined;
    },
    append,
    flush,
    text(): string {
      flush();
      const copy = element.cloneNode(true) as HTMLElement;
      for (const extra of copy.querySelectorAll(".output-action, .output-chart")) extra.remove();
      for (const note of copy.querySelectorAll(".output-note")) note.append("\n");
      return copy.textContent;
    },
    clear(): void {
      queue.take();
      transcript.clear();
      flushDelay = MIN_FLUSH_DELAY_MS;
    },
  };
}

async function decodeImage({ format, bytes, width, height }: ImageEvent): Promise<ImageBitmap> {
  if (format === "png") return createImageBitmap(new Blob([bytes], { type: "image/png" }));
  const pixels = new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length);
  return createImageBitmap(new ImageData(pixels, width, height));
}

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, HIDDEN_FRAME_MS);
  });
}
