/** Programs of a chosen length, for timing the compiler, made of the kernels over and over under new names. */
import { type Era, KERNELS, type Kernel, mojoSourceOf } from "./kernels.ts";

export interface LargeProgram {
  /** It prints a line at once, and calls its kernels only if it is given an argument. */
  readonly mojo: string;
  /** Those that it has, in order. */
  readonly kernels: readonly Kernel[];
}

export function largeProgram(lines: number, era: Era): LargeProgram {
  const parts: string[] = [];
  const calls: string[] = [];
  const kernels: Kernel[] = [];
  for (let length = 0; length < lines; length += (parts.at(-1) ?? "").split("\n").length + 1) {
    const kernel = KERNELS[kernels.length % KERNELS.length];
    const suffix = `_${kernels.push(kernel)}`;
    const source = mojoSourceOf(kernel, era);
    const declared = [...source.matchAll(/^(?:fn|def|struct|alias|comptime) (\w+)/gm)].map((match) => match[1]);
    parts.push(source.replaceAll(new RegExp(`(?<![.\\w])(${declared.join("|")})\\b`, "g"), `$1${suffix}`));
    calls.push(`        print(${kernel.name}${suffix}(atol(argv()[1])))`);
  }
  const main = [
    `from ${era === "1.2" ? "std." : ""}sys import argv`,
    `${era === "1.2" ? "def" : "fn"} main() raises:`,
    "    print(0)",
    "    if len(argv()) > 1:",
    ...calls,
  ];
  return { mojo: [...parts, ...main].join("\n"), kernels };
}

export type Change = (source: string, edit: number) => Record<string, string>;

/** The same program as a new project, of which the compiler remembers nothing. The text differs, for the engine's sake. */
export const asNewProject: Change = (source, edit) => ({
  "main.mojo": source.replace("print(0)", `print(${edit})`),
  [`unused_${edit}.mojo`]: "",
});

/** After a keystroke in the body of a kernel, half-way down. */
export const editedInBody: Change = (source, edit) => withLine(source, `print(${edit})`);

/** After one that leaves a line there unfinished. */
export const halfTyped: Change = (source, edit) => withLine(source, `print(${edit} +`);

function withLine(source: string, text: string): Record<string, string> {
  const line = source.indexOf("\n    return ", source.length / 2);
  return { "main.mojo": `${source.slice(0, line)}\n    ${text}${source.slice(line)}` };
}

/** After one in the signature of a kernel, which `main` calls. */
export const editedInDeclaration: Change = (source, edit) => {
  const half = source.length / 2;
  const rest = source.slice(half).replace(/^(def \w+\(\w+: Int)\)/m, `$1, unused: Int = ${edit})`);
  return { "main.mojo": source.slice(0, half) + rest };
};
