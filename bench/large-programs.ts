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

/** The same program after a keystroke that changes a declaration, so that nothing remembered about its text applies. */
export function edited(source: string, edit: number): Record<string, string> {
  return { "main.mojo": `${source}\nstruct Edit${edit}:\n    pass\n` };
}

/** The same program after a keystroke in the body of a kernel, half-way down. */
export function editedInBody(source: string, edit: number): Record<string, string> {
  const line = source.indexOf("\n    return ", source.length / 2);
  return { "main.mojo": `${source.slice(0, line)}\n    print(${edit})${source.slice(line)}` };
}
