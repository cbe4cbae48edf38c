// Draws the gallery's small pictures from what the examples show. Run it with `node scripts/example-pictures.js`,
// after `npm run build:package`.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { runnerImport } from "vite";

/** @typedef {Extract<import("../wasm-runtime/api.ts").RunEvent, { kind: "image" }>} Image */

/** @type {typeof import("../package/node.ts")} */
const { createKindling } = await import(new URL("../dist/node/index.js", import.meta.url).href);
/** @type {{ module: typeof import("../cli/pictures/png.ts") }} */
const { module: png } = await runnerImport(new URL("../cli/pictures/png.ts", import.meta.url).pathname);

const [WIDTH, HEIGHT] = [360, 150];
/** Which of each example's pictures to take, counted from 1. */
const FRAMES = { mandelbrot: 1, "ray-tracer": 1, animation: 110 };

const kindling = createKindling();

/**
 * @param {string} name
 * @param {number} number
 */
async function frameOf(name, number) {
  const folder = new URL(`../public/examples/1.2/${name}/`, import.meta.url);
  const files = Object.fromEntries(
    readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder), "utf8")]),
  );
  /** @type {Image[]} */
  const images = [];
  const enough = new AbortController();
  /** @param {import("../wasm-runtime/api.ts").RunEvent} event */
  const onEvent = (event) => {
    if (event.kind === "image" && images.push(event) === number) enough.abort();
  };
  await kindling.run({ entry: "main.mojo", files, edition: "1.2" }, { onEvent, signal: enough.signal });
  if (images.length < number) throw new Error(`'${name}' showed ${images.length} pictures, not ${number}`);
  return images[number - 1];
}

/**
 * The band across the middle, each pixel the mean of four.
 * @param {Image} image
 */
function shrink({ bytes, width, height }) {
  const scale = width / WIDTH;
  const top = (height - HEIGHT * scale) / 2;
  return Uint8Array.from({ length: WIDTH * HEIGHT * 4 }, (_, i) => {
    const [x, y] = [(i >> 2) % WIDTH, Math.floor((i >> 2) / WIDTH)];
    /** @type {(dx: number, dy: number) => number} */
    const at = (dx, dy) =>
      bytes[4 * (Math.floor(top + (y + dy) * scale) * width + Math.floor((x + dx) * scale)) + (i & 3)];
    return (at(0, 0) + at(0.5, 0) + at(0, 0.5) + at(0.5, 0.5)) / 4;
  });
}

const target = new URL("../web/playground/pictures/", import.meta.url);
mkdirSync(target, { recursive: true });
for (const [name, number] of Object.entries(FRAMES))
  writeFileSync(new URL(`${name}.png`, target), png.encodePng(shrink(await frameOf(name, number)), WIDTH, HEIGHT));
kindling.dispose();
