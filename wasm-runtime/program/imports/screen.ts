import type { Imports, ThreadContext } from "../context.ts";

/** Text, images and charts. */
export function screenImports({ memory, console }: ThreadContext): Imports {
  return {
    write(descriptor: bigint, data: number, length: bigint): void {
      console.write(descriptor === 2n ? "stderr" : "stdout", memory.bytes(data, length));
    },
    show_image(pixels: number, width: number, height: number, replace: number): void {
      const bytes = new Uint8Array(memory.bytes(pixels, 4 * width * height));
      console.report({ kind: "image", format: "rgba", width, height, bytes, replace: replace !== 0 });
    },
    show_chart(json: number, length: number, replace: number): void {
      console.report({ kind: "chart", chart: JSON.parse(memory.text(json, length)), replace: replace !== 0 });
    },
  };
}
