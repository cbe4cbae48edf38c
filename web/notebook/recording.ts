/** What one cell's run gave, as a notebook stores it. */
import type { ChartEvent, Failure, ImageEvent } from "../../wasm-runtime/api.ts";
import { renderFailure } from "../../wasm-runtime/failure.ts";
import { chartToSvg } from "../output/chart-svg.ts";
import type { ShownEvent } from "../output/output-view.ts";
import type { TextRun } from "../output/text-queue.ts";
import { toBase64 } from "./data-url.ts";
import { type JsonObject, linesOf } from "./notebook.ts";

/** Pictures are encoded at the end, as most frames of an animation are not kept. */
type Item =
  | ({ readonly kind: "output" } & TextRun)
  | ImageEvent
  | ChartEvent
  | { readonly kind: "stored"; readonly output: JsonObject };

/** Only the latest output is kept, so that an endless loop leaves a notebook that can be saved. */
const MOST_ITEMS = 100;
export const MOST_STORED_CHARACTERS = 100_000;

export class Recording {
  #items: Item[] = [];
  #hasDropped = false;

  add(event: ShownEvent): void {
    const last = this.#items.at(-1);
    if (event.kind !== "output") {
      const replaced = event.replace ? this.#items.findLastIndex(({ kind }) => kind === event.kind) : -1;
      if (replaced < 0) this.#items.push(event);
      else this.#items[replaced] = event;
    } else if (last?.kind === "output" && last.stream === event.stream) {
      last.text += event.text;
      if (last.text.length > 2 * MOST_STORED_CHARACTERS) {
        last.text = last.text.slice(-MOST_STORED_CHARACTERS).replace(/^\p{Surrogate}/u, "");
        this.#keepLast(1);
      }
    } else this.#items.push({ kind: "output", stream: event.stream, text: event.text });
    if (this.#items.length > MOST_ITEMS) this.#keepLast(MOST_ITEMS);
  }

  addStored(output: JsonObject): void {
    this.#items.push({ kind: "stored", output });
  }

  outputs(): JsonObject[] {
    const omission: Item = { kind: "output", stream: "stderr", text: "Earlier output was dropped.\n" };
    return [...(this.#hasDropped ? [omission] : []), ...this.#items].map(storedForm);
  }

  #keepLast(count: number): void {
    this.#items = this.#items.slice(-count);
    this.#hasDropped = true;
  }
}

export function valueOutput(text: string, count: number): JsonObject {
  return { data: { "text/plain": linesOf(text) }, execution_count: count, metadata: {}, output_type: "execute_result" };
}

export function failureOutput(failure: Failure): JsonObject {
  const traceback = renderFailure(failure).split("\n");
  return { ename: failure.cause, evalue: failure.message, output_type: "error", traceback };
}

function storedForm(item: Item): JsonObject {
  const picture = (data: JsonObject): JsonObject => ({ data, metadata: {}, output_type: "display_data" });
  switch (item.kind) {
    case "output":
      return { name: item.stream, output_type: "stream", text: linesOf(item.text) };
    case "image":
      return picture({ "image/png": pngOf(item), "text/plain": [`Image, ${item.width} by ${item.height} pixels`] });
    case "chart":
      return picture({ "image/svg+xml": linesOf(chartToSvg(item.chart)), "text/plain": [item.chart.title || "Chart"] });
    case "stored":
      return item.output;
  }
}

function pngOf({ format, bytes, width, height }: ImageEvent): string {
  if (format === "png") return toBase64(bytes);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pixels = new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length);
  if (pixels.length > 0) canvas.getContext("2d")?.putImageData(new ImageData(pixels, width, height), 0, 0);
  return canvas.toDataURL().split(",")[1];
}
