/** What Monaco needs to know about Mojo without asking the compiler: colours, brackets, comments and indentation. */

import { highlight } from "../../../light-editor/highlight.ts";
import { isMojoPath } from "../../../project/project.ts";
import { languages } from "./monaco.ts";

export const MOJO = "mojo";
/** It looks and indents like Mojo, but the compiler is not asked about it. */
const PYTHON = "python";

export function languageOf(path: string): string {
  if (isMojoPath(path)) return MOJO;
  return path.endsWith(".py") ? PYTHON : "plaintext";
}

export function indentsLikeMojo(language: string): boolean {
  return language === MOJO || language === PYTHON;
}

const BRACKETS: languages.CharacterPair[] = [
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
];

const CONFIGURATION: languages.LanguageConfiguration = {
  comments: { lineComment: "#" },
  brackets: BRACKETS,
  colorizedBracketPairs: [],
  autoClosingPairs: [
    ...BRACKETS.map(([open, close]) => ({ open, close })),
    ...['"', "'", "`"].map((quote) => ({ open: quote, close: quote, notIn: ["string", "comment"] })),
  ],
  onEnterRules: [
    { beforeText: /^[^#]*:\s*(#.*)?$/, action: { indentAction: languages.IndentAction.Indent } },
    {
      beforeText: /^\s*(return|raise|pass|break|continue)\b(?!.*[([{,\\]\s*$)/,
      action: { indentAction: languages.IndentAction.Outdent },
    },
  ],
  folding: { offSide: true },
};

/** What a line starts in: the quotes of an open triple-quoted string, after a `t` if it has holes, or nothing. */
class LineStart implements languages.IState {
  readonly openQuotes: string;

  constructor(openQuotes: string) {
    this.openQuotes = openQuotes;
  }

  clone(): LineStart {
    return this;
  }

  equals(other: languages.IState): boolean {
    return other instanceof LineStart && other.openQuotes === this.openQuotes;
  }
}

/** Monaco asks line by line, so an open string is carried over by repeating its quotes. */
function tokenize(line: string, { openQuotes }: LineStart): languages.ILineTokens {
  const text = openQuotes + line;
  let offset = -openQuotes.length;
  const tokens = highlight(text)[0].map((token) => {
    const startIndex = Math.max(0, offset);
    offset += token.text.length;
    return { startIndex, scopes: token.kind ?? "" };
  });
  const endsInString = (rest: string): boolean => highlight(`${text}\n${rest}`)[1].at(-1)?.kind === "string";
  const stillOpen = endsInString(" ") ? (endsInString('""" ') ? "'''" : '"""') : "";
  const hasHoles = stillOpen !== "" && highlight(`${text}\n{1}`)[1].length > 1;
  return { tokens, endState: new LineStart((hasHoles ? "t" : "") + stillOpen) };
}

export function registerLanguages(): void {
  for (const id of [MOJO, PYTHON]) {
    languages.register({ id });
    languages.setLanguageConfiguration(id, CONFIGURATION);
    languages.setTokensProvider(id, { getInitialState: () => new LineStart(""), tokenize });
  }
}
