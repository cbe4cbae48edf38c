/** An escape from `\x80` to `\xff`, or its octal equal, was one byte and is now a code point. */
import { escapeWasByte } from "../messages/syntax/text.ts";
import type { Problem } from "../source/problem.ts";
import { type Span, spanText } from "../source/source-file.ts";
import { ESCAPE } from "../syntax/literals.ts";
import type { SyntaxNode } from "../syntax/walk.ts";
import type { Rewriter } from "./rewriter.ts";

/** Adjacent escapes of bytes beyond ASCII. */
interface Run {
  span: Span;
  readonly bytes: number[];
}

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();

/** Bytes that are UTF-8 become the escapes of their code points. */
export function rewriteByteEscapes(syntax: readonly SyntaxNode[], rewriter: Rewriter): void {
  for (const { span, bytes } of syntax.flatMap(runsIn)) {
    const text = decoder.decode(Uint8Array.from(bytes));
    if (encoder.encode(text).join() === bytes.join()) rewriter.replace(span, [...text].map(escapeOf).join(""));
  }
}

/** No string can hold those that the rewrite has left. */
export function byteEscapesLeft(syntax: readonly SyntaxNode[]): Problem[] {
  return syntax.flatMap(runsIn).map(({ span }) => escapeWasByte(span, spanText(span)));
}

function runsIn(node: SyntaxNode): Run[] {
  if (node.kind !== "string") return [];
  const runs: Run[] = [];
  for (const match of spanText(node.span).matchAll(ESCAPE)) {
    const [written, octal, hex] = match;
    const byte = octal ? Number.parseInt(octal, 8) : hex ? Number.parseInt(hex, 16) : 0;
    if (byte < 0x80) continue;
    const start = node.span.start + match.index;
    if (runs.at(-1)?.span.end !== start) runs.push({ span: { ...node.span, start }, bytes: [] });
    const run = runs[runs.length - 1];
    run.span = { ...run.span, end: start + written.length };
    run.bytes.push(byte);
  }
  // A raw string keeps them as they are written.
  return runs.filter(({ span }) => !decoder.decode(node.bytes).includes(spanText(span)));
}

function escapeOf(character: string): string {
  const digits = (character.codePointAt(0) ?? 0).toString(16);
  return digits.length > 4 ? `\\U${digits.padStart(8, "0")}` : `\\u${digits.padStart(4, "0")}`;
}
