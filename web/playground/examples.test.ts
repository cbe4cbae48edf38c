import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { createKindling } from "../../package/node.ts";
import { sourcesOf } from "../project/project.ts";
import { EXAMPLES } from "./examples.ts";

// No example needs a Python package, so a folder where there are none will do.
const kindling = createKindling({ pythonPackages: import.meta.dirname });
afterAll(() => kindling.dispose());

/** Runs an example to its end, or to its second picture. */
async function run(id) {
  const { project } = EXAMPLES.find((example) => example.id === id);
  const seen = { text: "", images: [], charts: [] };
  const enough = new AbortController();
  const { diagnostics, outcome } = await kindling.run(sourcesOf(project), {
    files: project.files,
    signal: enough.signal,
    onEvent(event) {
      if (event.kind === "output") seen.text += event.text;
      if (event.kind === "chart") seen.charts.push(event.chart);
      if (event.kind === "image" && seen.images.push(event) === 2) enough.abort();
    },
  });
  expect(diagnostics).toEqual([]);
  expect(outcome).toMatchObject(enough.signal.aborted ? {} : { kind: "exited", status: 0 });
  return seen;
}

const pixel = ({ bytes, width }, x, y) => [...bytes.subarray(4 * (y * width + x)).subarray(0, 3)];

test("every folder of examples is listed", () => {
  const paths = readdirSync(new URL("../../public/examples", import.meta.url), { recursive: true });
  const folders = paths.filter((path) => path.endsWith("main.mojo")).map((path) => dirname(path).replaceAll("\\", "/"));
  expect(EXAMPLES.map(({ id }) => id).sort()).toEqual(folders.sort());
});

describe.each(["1.2/", ""])("in the folder '%s'", (era) => {
  test.each([
    ["hello", /Earth lasts 365 days.*add up to 5050\n$/s],
    ["ownership", /showing red\n.* +destroyed red\n.*destroyed blue's copy\n.*destroyed stamped blue\n$/s],
    ["simd", /their sum: 84\ndot product: 2626.5\n$/],
    // The first number is the check value that the CRC-32 standard gives.
    ["tables", /: 3421780262\n.*: 1594323\n$/],
    ["autotune", /candidate 5 takes \d+ ns\n.* is 15.0\n$/],
    ["python", /= 1\/2\n.* 0-29 +#+ \d+\n.*Python raised: .*Fraction\(1, 0\)/s],
  ])("%s prints what it should", async (id, expected) => {
    expect((await run(era + id)).text).toMatch(expected);
  });

  test("mandelbrot is black inside the set and not outside", async () => {
    const [image] = (await run(`${era}mandelbrot`)).images;
    expect(pixel(image, 600, 330)).toEqual([0, 0, 0]);
    expect(pixel(image, 800, 330)[0]).toBeGreaterThan(0);
  });

  test("the ray tracer shows a red sphere under a blue sky", async () => {
    const [image] = (await run(`${era}ray-tracer`)).images;
    const [sphere, sky] = [pixel(image, 420, 260), pixel(image, 420, 0)];
    expect(sphere[0]).toBeGreaterThan(sphere[2]);
    expect(sky[2]).toBeGreaterThan(sky[0]);
  });

  test("the animation's frames differ, and replace one another", async () => {
    const [first, second] = (await run(`${era}animation`)).images;
    expect(Buffer.compare(first.bytes, second.bytes)).not.toBe(0);
    expect(second.replace).toBe(true);
  });

  test("matmul checks each product and charts five speeds", async () => {
    const [{ series }] = (await run(`${era}matmul`)).charts;
    expect(series.map(({ y }) => y)).toEqual([[1], ...Array(4).fill([expect.any(Number)])]);
  });
});
