/** The words that a message uses for what Mojo has renamed, so that its advice can be followed as it stands. */

import type { Span } from "../source/source-file.ts";

const WORDS_2023 = {
  function: "fn",
  constant: "alias",
  mutable: "inout",
  owned: "owned",
  uninitialized: "inout",
  destructor: "__del__",
  dismantled: "owned",
  fieldwise: "@value",
  compileTimeIf: "@parameter if",
  list: "DynamicVector",
  inRegisters: "@register_passable",
  trivial: '@register_passable("trivial")',
  /** Starts the name of a library module. */
  library: "",
};

const LATER_WORDS: typeof WORDS_2023 = {
  function: "def",
  constant: "comptime",
  mutable: "mut",
  owned: "var",
  uninitialized: "out",
  destructor: "__deinit__",
  dismantled: "deinit",
  fieldwise: "@fieldwise_init",
  compileTimeIf: "comptime if",
  list: "List",
  inRegisters: "'RegisterPassable'",
  trivial: "'TrivialRegisterPassable'",
  library: "std.",
};

export function isLater(span: Span | undefined): boolean {
  return span?.file.era === "later";
}

export function wordsAt(span: Span | undefined): typeof WORDS_2023 {
  return isLater(span) ? LATER_WORDS : WORDS_2023;
}
