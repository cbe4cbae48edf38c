/** Draws the gallery's small pictures from what the examples show. Run it with `npm run pictures`. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { encodePng } from "../cli/pictures/png.ts";
import { createKindling } from "../package/node.ts";
import type { RunEvent } from "../wasm-runtime/api.ts";

type Image = Extract<RunEvent, { kind: "image" }>;

const [WIDTH, HEIGHT] = [360, 150];
/** Which of each example's pictures to take, counted from 1. */
const FRAMES: Readonly<Record<string, number>> = { mandelbrot: 1, "ray-tracer": 1, animation: 110 };

const kindling = createKindling();

async function frameOf(name: string, number: number): Promise<Image> {
  const folder = new URL(`../public/examples/1.2/${name}/`, import.meta.url);
  const files = Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder), "utf8")]));
  const images: Image[] = [];
  const enough = new AbortController();
  const onEvent = (event: RunEvent): void => {
    if (event.kind === "image" && images.push(event) === number) enough.abort();
  };
  await kindling.run({ entry: "main.mojo", files, edition: "1.2" }, { onEvent, signal: enough.signal });
  if (images.length < number) throw new Error(`'${name}' showed ${images.length} pictures, not ${number}`);
  return images[number - 1];
}

/** The band across the middle, each pixel the mean of four. */
function shrink({ bytes, width, height }: Image): Uint8Array {
  const scale = width / WIDTH;
  const top = (height - HEIGHT * scale) / 2;
  return Uint8Array.from({ length: WIDTH * HEIGHT * 4 }, (_, i) => {
    const [x, y] = [(i >> 2) % WIDTH, Math.floor((i >> 2) / WIDTH)];
    const at = (dx: number, dy: number): number =>
      bytes[4 * (Math.floor(top + (y + dy) * scale) * width + Math.floor((x + dx) * scale)) + (i & 3)];
    return (at(0, 0) + at(0.5, 0) + at(0, 0.5) + at(0.5, 0.5)) / 4;
  });
}

const target = new URL("../web/playground/pictures/", import.meta.url);
mkdirSync(target, { recursive: true });
for (const [name, number] of Object.entries(FRAMES))
  writeFileSync(new URL(`${name}.png`, target), encodePng(shrink(await frameOf(name, number)), WIDTH, HEIGHT));
kindling.dispose();
