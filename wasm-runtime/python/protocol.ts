/**
 * How a program's worker gets Python and its packages. A sandboxed worker has neither network nor cache,
 * so it asks the supplier, which lives with the runner, over a port of their own.
 */
import { concatenate } from "../stream/records.ts";

/** Pyodide's files: a folder under Node, and their contents in a browser. */
export type Core = { readonly folder: string; readonly loaderUrl: string } | CoreFiles;

export interface CoreFiles {
  readonly loaderScript: string;
  readonly runtimeScript: string;
  readonly wasm: Uint8Array<ArrayBuffer>;
  readonly standardLibrary: Uint8Array<ArrayBuffer>;
}

export interface Kit {
  readonly core: Core;
  /** The memory of a Python that has started and has run nothing yet. */
  readonly snapshot: Uint8Array | undefined;
  /** Answers to the likely questions of a worker that cannot wait for one. */
  readonly answers: ReadonlyMap<Question, Uint8Array>;
}

export type Question =
  /** Answered by a JSON list of the packages that the module needs, which is empty for a module in no package. */
  | `module:${string}`
  /** Answered by the package's archive. */
  | `package:${string}`;

export type ToSupplier =
  | { readonly kind: "kit"; readonly canWait: boolean }
  /** Always sent before the program runs, so that a later one, which the program could forge, is ignored. */
  | { readonly kind: "started"; readonly snapshot: Uint8Array | undefined }
  /** A blocked worker hears no messages, so answers come through its input slot, a piece for each message. */
  | { readonly kind: "ask"; readonly question: Question }
  | { readonly kind: "more" };

export type KitReply = { readonly kit: Kit } | { readonly problem: string };

const ANSWER = 0;
const PROBLEM = 1;

export async function encodeAnswer(answer: Promise<Uint8Array>): Promise<Uint8Array> {
  try {
    return concatenate([Uint8Array.of(ANSWER), await answer]);
  } catch (error) {
    return concatenate([Uint8Array.of(PROBLEM), new TextEncoder().encode(messageOf(error))]);
  }
}

export function decodeAnswer(encoded: Uint8Array): Uint8Array {
  if (encoded[0] === PROBLEM) throw new Error(new TextDecoder().decode(encoded.subarray(1)));
  return encoded.subarray(1);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
