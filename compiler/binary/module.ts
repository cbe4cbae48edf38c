/** As much of Wasm's binary format as it takes to link a program, and to find its sections and functions. */

export const SECTIONS = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11,
  dataCount: 12,
} as const;
export const HEADER_BYTES = 8;
export const VALUE_TYPES = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b } as const;

export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface Section extends Extent {
  readonly id: number;
}

export class Reader {
  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
  ) {}

  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++] ?? 0;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** Passes over a length and that many bytes. */
  sized(): Extent {
    const size = this.number();
    this.at += size;
    return { start: this.at - size, end: this.at };
  }
}

export function sectionsOf(wasm: Uint8Array): Section[] {
  const reader = new Reader(wasm, HEADER_BYTES);
  const sections: Section[] = [];
  while (reader.at < wasm.length) sections.push({ id: reader.number(), ...reader.sized() });
  return sections;
}

/** Reads each item of a section. A section that is missing has none. */
export function itemsOf<Item>(wasm: Uint8Array, id: number, read: (reader: Reader) => Item): Item[] {
  const reader = new Reader(wasm, sectionsOf(wasm).find((section) => section.id === id)?.start ?? wasm.length);
  return Array.from({ length: reader.number() }, () => read(reader));
}

/** The body of each function, by its index. An imported one has none. */
export function bodiesOf(wasm: Uint8Array): (Extent | undefined)[] {
  const bodies: (Extent | undefined)[] = [];
  for (const { id, start } of sectionsOf(wasm)) {
    if (id !== SECTIONS.import && id !== SECTIONS.code) continue;
    const reader = new Reader(wasm, start);
    for (let count = reader.number(); count > 0; count--) {
      if (id === SECTIONS.code) bodies.push(reader.sized());
      else if (passImport(reader) === "function") bodies.push(undefined);
    }
  }
  return bodies;
}

/** For each function that has a body. */
export function parameterCountsOf(wasm: Uint8Array): number[] {
  // A type is a tag, its parameters and its results, of a byte each.
  const byType = itemsOf(wasm, SECTIONS.type, (reader) => {
    reader.at++;
    const { start, end } = reader.sized();
    reader.sized();
    return end - start;
  });
  return itemsOf(wasm, SECTIONS.function, (reader) => byType[reader.number()]);
}

/** A program imports nothing but functions and its memory. */
function passImport(reader: Reader): "function" | "memory" {
  reader.sized();
  reader.sized();
  const [kind, typeOrFlags] = [reader.number(), reader.number()];
  if (kind === 0) return "function";
  reader.number();
  if (typeOrFlags & 1) reader.number();
  return "memory";
}

export function unsigned(value: number): number[] {
  return value < 128 ? [value] : [128 | (value & 127), ...unsigned(value >>> 7)];
}

export function signed(value: number): number[] {
  return value >= -64 && value < 64 ? [value & 127] : [128 | (value & 127), ...signed(value >> 7)];
}
