/** Random edits to a program's text, for property tests. */
import { pick, type Random } from "./random.ts";

export type Mutation = (text: string, random: Random) => string;

const TOKEN = /\w+|"[^"\n]*"|`[^`\n]*`|\s+|./gsu;
const ODD_WORDS: readonly string[] = ["_", "None", "Self", "()", "[]", "Int", "SIMD", "main", "-1", "x^", "*x"];

function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

/** Changes that mostly break a program. They insert the tokens of the sample programs. */
export function mutator(samples: readonly string[]): Mutation {
  const vocabulary = [...new Set(samples.flatMap(tokensOf))];
  return (text, random) => {
    const tokens = tokensOf(text);
    const lines = text.split("\n");
    const any = <Item>(items: readonly Item[]): Item => pick(random, items);
    const isWord = (token: string): boolean => /^[\w"]/.test(token);
    const word = any([...tokens.keys()].filter((i) => isWord(tokens[i])));
    const at = random(tokens.length);
    return any<() => string>([
      () => text.slice(0, random(text.length)),
      () => tokens.toSpliced(at, 1 + random(3)).join(""),
      () => tokens.toSpliced(at, 0, any(vocabulary)).join(""),
      () => tokens.with(word, any(tokens.filter(isWord))).join(""),
      () => tokens.with(word, any(vocabulary.filter(isWord))).join(""),
      () => tokens.with(word, any(ODD_WORDS)).join(""),
      () => lines.toSpliced(random(lines.length), 1).join("\n"),
      () => lines.toSpliced(random(lines.length), 0, any(lines)).join("\n"),
    ])();
  };
}

const ALIKE: readonly (readonly string[])[] = [
  ["+", "-", "*"],
  ["<", ">"],
  ["True", "False"],
  ["and", "or"],
  ["break", "continue"],
  ["Int8", "UInt8", "Int32", "Int64"],
  ["float32", "float64"],
];

/** Changes that mostly leave a program valid, so that it reaches the later phases. */
export function vary(text: string, random: Random): string {
  const tokens = tokensOf(text);
  const lines = text.split("\n");
  const any = <Item>(items: readonly Item[]): Item => pick(random, items);
  const replace = (fits: (token: string) => unknown, by: (token: string) => string): string => {
    const isSpaced = (i: number): boolean => /\w/.test(tokens[i]) || (tokens[i - 1] === " " && tokens[i + 1] === " ");
    const i = any([...tokens.keys()].filter((k) => fits(tokens[k]) && isSpaced(k)));
    return i === undefined ? text : tokens.with(i, by(tokens[i])).join("");
  };
  const isAction = (line: string): boolean =>
    /^ *(print\(|[\w.[\]]+( [-+*]?= |\())/.test(line) && /[\w)\]"^]$/.test(line);
  const at = any([...lines.keys()].filter((i) => isAction(lines[i]))) ?? 0;
  const [line, indent] = [lines[at], /^ */.exec(lines[at])?.[0]];
  const rewrite = (...replacement: string[]): string => lines.toSpliced(at, 1, ...replacement).join("\n");
  const alike = (token: string): readonly string[] | undefined => ALIKE.find((group) => group.includes(token));
  return any<() => string>([
    () =>
      replace(
        (token) => /^\d+$/.test(token),
        () => any(["0", "1", "2", "3", "4", "8", "255", "4294967296"]),
      ),
    () => replace(alike, (token) => any(alike(token) ?? [])),
    () =>
      replace(
        (token) => token === "let",
        () => "var",
      ),
    () => rewrite(`${indent}pass`),
    () => rewrite(line, line),
    () => rewrite(`${indent}${any(["if len(String(1)) > 0", "for _ in range(2)"])}:`, `    ${line}`),
    () => rewrite(`${indent}try:`, `    ${line}`, `${indent}${any(["except", "finally"])}:`, `    ${line}`),
    () => rewrite(`${indent}@parameter`, `${indent}fn wrapped():`, `    ${line}`, `${indent}wrapped()`),
  ])();
}

/** Changes that move code without touching it: a blank line, a new declaration, or two declarations swapped. */
export function rearrange(text: string, random: Random): string {
  const lines = text.split("\n");
  const parts = text.split(/(?<=\n\n)(?=\S)/);
  const [first, second] = [random(parts.length), random(parts.length)];
  return pick<() => string>(random, [
    () => lines.toSpliced(random(lines.length), 0, "").join("\n"),
    () => parts.toSpliced(first, 0, `def added_${random(9)}():\n    pass\n\n`).join(""),
    () => parts.with(first, parts[second]).with(second, parts[first]).join(""),
  ])();
}
