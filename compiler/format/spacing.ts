/** The space between two tokens on one line. Where no rule applies, the author's choice stands. */
import { isCloser, isKeyword, isName, isOpener, type Token, type TokenKind } from "../syntax/tokens.ts";
import type { Landmarks } from "./landmarks.ts";

const VALUE_KEYWORDS = new Set<TokenKind>(["True", "False", "None"]);
/** `fn (Int) -> Int`, `inout (…)` and `fn[n: Int] (Int)` are written both ways. */
const MAY_PRECEDE_TYPE = new Set(["fn", "def", "inout", "owned", "borrowed", "]"]);
/** Unless it is a name there, each is followed by a space. */
const KEYWORDS_IN_PLACE = new Set(["match", "__match", "case", "assert", "lambda", "where", "raises"]);
/** `ref [origin] x` is written both ways, and in `ref [a, b] = pair` the space has a meaning. */
const LATER_CONVENTIONS = new Set(["ref", "imm", "read", "mut", "out", "deinit"]);

interface Bracket {
  readonly kind: TokenKind;
  /** Whether its current item has had a colon, so that a `=` gives a default. */
  isAnnotated: boolean;
}

export class Spacing {
  readonly #roles: Landmarks["roles"];
  readonly #names: Landmarks["names"];
  readonly #brackets: Bracket[] = [];
  /** Whether the earlier token follows a dot, where a keyword is only a name. */
  #isMember = false;

  constructor({ roles, names }: Landmarks) {
    this.#names = names;
    this.#roles = roles;
  }

  /** Call it for each pair of a cell's tokens, in order. */
  between(before: Token, after: Token, written: string): string {
    const bracket = this.#brackets.at(-1);
    if (isOpener(before.kind)) this.#brackets.push({ kind: before.kind, isAnnotated: false });
    else if (isCloser(before.kind)) this.#brackets.pop();
    else if (bracket && (before.kind === ":" || before.kind === ",")) bracket.isAnnotated = before.kind === ":";

    const isSpaced = this.#rule(before, after) ?? written !== "";
    this.#isMember = before.kind === "." && written === "";
    return isSpaced ? " " : "";
  }

  #rule(before: Token, after: Token): boolean | undefined {
    const [left, right] = [this.#roles.get(before.start), this.#roles.get(after.start)];
    const either = (kind: TokenKind): boolean => before.kind === kind || after.kind === kind;
    if (isOpener(before.kind) || isCloser(after.kind) || after.kind === "," || after.kind === ";") return false;
    if (before.kind === "," || before.kind === ";") return true;
    const hasInnerDot = (before.kind === "." && left !== "prefix") || (after.kind === "." && right !== "prefix");
    if (left === "slice" || right === "slice" || hasInnerDot) return undefined;
    if (either(":")) return before.kind === ":";
    if (either("=")) return this.#spacesEquals();
    if (left === "prefix" || right === "postfix") return false;
    if (before.kind === "var" && !this.#isMember) return true;
    if (either("**")) return undefined;
    if (left === "infix" || right === "infix" || either("->") || either(":=")) return true;
    if (isCloser(before.kind) && isName(after)) return true;
    if (before.kind === ")" && after.kind === "{") return true;

    const mayBeKeyword = before.kind === "name" && !this.#names.has(before.start);
    const isKeywordInPlace = mayBeKeyword && KEYWORDS_IN_PLACE.has(before.text);
    const followsKeyword = (isWordOperator(before) || isKeywordInPlace) && !this.#isMember;
    if (after.kind === "(" || after.kind === "[") {
      if (MAY_PRECEDE_TYPE.has(before.text) || (mayBeKeyword && LATER_CONVENTIONS.has(before.text))) return undefined;
      if (!followsKeyword && (isName(before) || isKeyword(before) || before.kind === ")")) return false;
    }
    return followsKeyword || (isWordOperator(after) && before.kind !== "*") ? true : undefined;
  }

  /** Keyword parameters are written both ways: `f[width=4]`, but `op[_type = __mlir_type.i1]`. */
  #spacesEquals(): boolean | undefined {
    const bracket = this.#brackets.at(-1);
    if (!bracket || bracket.isAnnotated) return true;
    return bracket.kind === "(" ? false : undefined;
  }
}

function isWordOperator(token: Token): boolean {
  return isKeyword(token) && !VALUE_KEYWORDS.has(token.kind);
}
