/** Takes listings apart: into functions, and into tokens to colour. */
import type { Listing } from "../../../../compiler/api.ts";

export interface Excerpt {
  readonly rows: Listing;
  /** Why these are not simply the rows of the function that was asked for. */
  readonly note?: string;
}

export function functionNames(listing: Listing): string[] {
  return listing.flatMap(({ startsFunction }) => startsFunction ?? []);
}

/** One function of `listing`, or those into which it was inlined. `original` is a listing from before inlining. */
export function excerptOf(listing: Listing, name: string, original: Listing): Excerpt {
  const functions = functionsOf(listing);
  const own = functions.get(name);
  if (own) return { rows: own };
  const lines = new Set(
    functionsOf(original)
      .get(name)
      ?.flatMap(({ source }) => (source ? JSON.stringify(source) : [])),
  );
  const hosts = [...functions].filter(([, rows]) => rows.some(({ source }) => lines.has(JSON.stringify(source))));
  const note = hosts.length > 0 ? `inlined into ${hosts.map(([host]) => host).join(", ")}` : "no code of its own";
  return { rows: hosts.flatMap(([, rows]) => rows), note };
}

function functionsOf(listing: Listing): Map<string, Listing> {
  const functions = new Map<string, Listing[number][]>();
  let rows: Listing[number][] = [];
  for (const row of listing) {
    if (row.startsFunction !== undefined) {
      rows = functions.get(row.startsFunction) ?? [];
      functions.set(row.startsFunction, rows);
    }
    rows.push(row);
  }
  return functions;
}

export type Notation = "ir" | "wasm";

const TYPE = String.raw`\b(?:[iuf]\d+|bf16|v128|bool|ptr|bigint)(?:x\d+)?\b`;
const NUMBER = String.raw`(?<![\w.])-?(?:0x[\da-f]+|\d+(?:\.\d+)?(?:e[-+]?\d+)?|inf|nan|true|false)\b`;

/** The name of each group is a kind of token. */
const TOKENS: Readonly<Record<Notation, RegExp>> = {
  ir: new RegExp(
    [
      String.raw`(?<function>(?<=^fn |\bcall )[^(]+)`,
      String.raw`(?<label>\bblock\d+\b)`,
      String.raw`(?<operation>^fn\b|(?<=^  | = )[a-zA-Z]\w*)`,
      `(?<type>${TYPE})`,
      String.raw`%\d+`,
      `(?<number>${NUMBER})`,
    ].join("|"),
    "g",
  ),
  wasm: new RegExp(
    [
      String.raw`(?<function>(?<=\((?:func|call|return_call) )\$[^\s)]+)`,
      String.raw`(?<label>(?<=\((?:block|loop|br|br_if) )\$[^\s)]+)`,
      String.raw`\$[^\s)]+`,
      String.raw`(?<operation>(?<=\()[a-z][\w.]*)`,
      `(?<type>${TYPE})`,
      `(?<number>${NUMBER})`,
    ].join("|"),
    "g",
  ),
};

/** Joined again, the tokens are exactly `row`. */
export function tokensOf(row: string, notation: Notation): { readonly text: string; readonly kind?: string }[] {
  const tokens: { text: string; kind?: string }[] = [];
  let done = 0;
  for (const { 0: text, index, groups = {} } of row.matchAll(TOKENS[notation])) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    if (kind === undefined) continue;
    tokens.push({ text: row.slice(done, index) }, { text, kind });
    done = index + text.length;
  }
  return [...tokens, { text: row.slice(done) }];
}
