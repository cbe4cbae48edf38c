import { expect, test } from "vitest";
import { PacedSink } from "./paced-sink.ts";
import { concatenate, RecordDecoder, writeOutput, writeReport } from "./records.ts";
import { createRing, RingReader, RingWriter } from "./ring.ts";

const bytesOf = (text) => new TextEncoder().encode(text);

test("records survive being cut at any byte", () => {
  const pieces = [];
  const sink = new PacedSink((bytes) => pieces.push(bytes));
  const file = { kind: "file", path: "é\0.bin", bytes: Uint8Array.of(0, 1, 0) };
  writeOutput(sink, "stdout", bytesOf("out"));
  writeReport(sink, file);
  writeOutput(sink, "stderr", bytesOf("err"));
  const stream = concatenate(pieces);

  for (let cut = 0; cut <= stream.length; cut++) {
    const decoder = new RecordDecoder();
    expect([...decoder.push(stream.subarray(0, cut)), ...decoder.push(stream.subarray(cut))]).toEqual([
      { kind: "output", stream: "stdout", bytes: bytesOf("out") },
      file,
      { kind: "output", stream: "stderr", bytes: bytesOf("err") },
    ]);
  }
});

test("the ring wraps around, and wakes only a reader that found it empty", () => {
  const ring = createRing();
  let wakes = 0;
  const writer = new RingWriter(ring, () => wakes++);
  const reader = new RingReader(ring);
  const decoder = new RecordDecoder();
  expect(reader.take()).toBeUndefined();
  for (let round = 0; round < 10; round++) {
    const bytes = Uint8Array.from({ length: 100_003 }, (_, index) => index * 7 + round);
    writeOutput(writer, "stdout", bytes);
    expect(Buffer.compare(decoder.push(reader.take())[0].bytes, bytes)).toBe(0);
  }
  expect(wakes).toBe(1);
});

test("without shared memory, a flood goes in batches and nothing is lost", () => {
  const pieces = [];
  const sink = new PacedSink((bytes) => pieces.push(bytes));
  for (let line = 0; line < 100_000; line++) writeOutput(sink, "stdout", Uint8Array.of(10));
  sink.flush();
  expect(pieces.length).toBeLessThan(50_000);
  expect(new RecordDecoder().push(concatenate(pieces))[0].bytes.length).toBe(100_000);
});
