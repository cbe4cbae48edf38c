import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ChartEvent, ImageEvent, RunEvent } from "../wasm-runtime/api.ts";
import { chartToSvg } from "../web/output/chart-svg.ts";
import { encodePng } from "./pictures/png.ts";

/** Connects a run to the process's standard streams, and saves its pictures as numbered files. */
export class Terminal {
  private input: AsyncIterator<Uint8Array> | undefined;
  private pictureCount = 0;
  private readonly latestPicture: { image?: string; chart?: string } = {};

  constructor(
    private readonly pictureFolder: string,
    private readonly programName: string,
    onOutputClosed: () => void,
  ) {
    // As when the output is piped to `head`.
    process.stdout.on("error", onOutputClosed);
    process.stderr.on("error", onOutputClosed);
  }

  /** Settles once the output has been written, so that a slow reader holds the program back. */
  async show(event: RunEvent): Promise<void> {
    if (event.kind === "output") await new Promise((written) => process[event.stream].write(event.bytes, written));
    else if (event.kind === "image" || event.kind === "chart") this.save(event);
    else if (event.kind === "progress" && process.stderr.isTTY) {
      process.stderr.write(`\r\x1b[K${event.fraction === 1 ? "" : event.message}`);
    }
  }

  async readInput(): Promise<Uint8Array | undefined> {
    this.input ??= process.stdin[Symbol.asyncIterator]();
    return (await this.input.next()).value;
  }

  /** Lets the process exit even though its input is still open. */
  close(): void {
    if (this.input) process.stdin.destroy();
  }

  private save(event: ImageEvent | ChartEvent): void {
    let path = event.replace ? this.latestPicture[event.kind] : undefined;
    if (path === undefined) {
      const extension = event.kind === "image" ? "png" : "svg";
      path = join(this.pictureFolder, `${this.programName}-${++this.pictureCount}.${extension}`);
      this.latestPicture[event.kind] = path;
      mkdirSync(this.pictureFolder, { recursive: true });
      process.stderr.write(`Writing ${path}\n`);
    }
    if (event.kind === "chart") writeFileSync(path, chartToSvg(event.chart));
    else writeFileSync(path, event.format === "png" ? event.bytes : encodePng(event.bytes, event.width, event.height));
  }
}
