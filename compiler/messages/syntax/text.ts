/** Text that makes no token or a malformed one, much of which comes with a paste from a web page or a notebook. */
import { error, type Problem, replaceWith } from "../../source/problem.ts";
import { type Span, spanText } from "../../source/source-file.ts";

export function typographicCharacter(span: Span, plain: string): Problem {
  const written = spanText(span);
  const message = `'${written}' (${codePointName(written)}) is a typographic character; Mojo needs the plain '${plain}'`;
  return error("foreign-symbol", span, message, { fix: replaceWith(span, plain, `Write '${plain}'`) });
}

/** `replacement` is the `word` with the spaces that it needs. */
export function foreignLogicalOperator(span: Span, word: string, replacement: string): Problem {
  return error("foreign-symbol", span, `Mojo spells '${spanText(span)}' as '${word}'`, {
    fix: replaceWith(span, replacement, `Write '${word}'`),
  });
}

export function strayCharacter(span: Span): Problem {
  const character = spanText(span);
  const isVisible = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character);
  const name = isVisible ? `'${character}'` : `the invisible character ${codePointName(character)}`;
  const note = adviceOnCharacter(character);
  return error("stray-character", span, `${name} cannot appear outside a string or a comment`, {
    notes: note ? [note] : [],
  });
}

function adviceOnCharacter(character: string): string | undefined {
  if (character === "\\") return "a backslash continues a line only as the last character on it";
  if (character === "`") return "a name in backticks needs a closing backtick on the same line";
  if (character === "?") return "a conditional expression is written 'a if condition else b'";
  if (character === "\0") return "the file may be UTF-16 that was read as UTF-8";
  if (character === "\ufffd") return "it marks text that was read in the wrong encoding; save the file as UTF-8";
  if ("“”„‘’".includes(character)) return "this is a curly quote; strings take straight ones: \" or '";
  return undefined;
}

export const COMMENT_NOTE = "a comment starts with '#'; '//' is floor division";

/** `rest` is all that follows the `opening` quote on its line, or in the file for a triple quote. */
export function unterminatedString(opening: Span, rest: Span, isAfterSlashes: boolean): Problem {
  const quote = spanText(opening).replace(/^\w+/, "");
  const isTriple = quote.length === 3;
  const curly = isTriple ? -1 : spanText(rest).indexOf(quote === '"' ? "”" : "’");
  if (curly >= 0) return curlyQuotes({ ...rest, start: rest.start - 1, end: rest.start + curly + 1 }, quote);
  const note = isAfterSlashes ? COMMENT_NOTE : 'a string that spans lines needs triple quotes: """..."""';
  return error("unterminated-string", opening, "this string is never closed", {
    label: `needs a closing ${quote}`,
    notes: isTriple ? [] : [note],
  });
}

/** `span` runs from the opening quote to the closing one. */
export function curlyQuotes(span: Span, straight: string): Problem {
  return error("curly-quotes", span, "this string has curly quotes, which Mojo does not accept", {
    notes: ["word processors and some web pages put them in place of straight quotes"],
    fix: replaceWith(span, straight + spanText(span).slice(1, -1) + straight, "Use straight quotes"),
  });
}

/** `span` is the first fence. The fix removes them all. */
export function markdownFence(span: Span): Problem {
  const { file } = span;
  const edits = [...file.text.matchAll(/^[ \t]*```.*(?:\r\n?|\n)?/gm)].map((fence) => ({
    span: { file, start: fence.index, end: fence.index + fence[0].length },
    text: "",
  }));
  return error("markdown-fence", span, "this is a Markdown code fence, pasted along with the program", {
    fix: { title: "Remove the fences", edits },
  });
}

export function notebookMagic(span: Span): Problem {
  const magic = spanText(span);
  if (magic === "%%python") {
    return error("notebook-magic", span, "'%%python' must stand alone on the first line of a cell", {
      notes: ["a '# %%' line starts a new cell"],
    });
  }
  const kind = magic.startsWith("!") ? "shell command" : "magic";
  return error("notebook-magic", span, `'${magic}' is a notebook ${kind}, which Kindling does not run`, {
    notes: ["the only magic supported is '%%python', on the first line of a cell"],
  });
}

export function invalidNumber(span: Span, digits: string): Problem {
  return error("invalid-number", span, whyNotANumber(digits));
}

function whyNotANumber(digits: string): string {
  if (/^0\d+$/.test(digits)) return "a decimal integer cannot start with 0; an octal one starts with '0o'";
  if (/^0x/i.test(digits)) return "a hexadecimal integer takes the digits 0 to 9 and a to f after its '0x'";
  if (/^0o/i.test(digits)) return "an octal integer takes the digits 0 to 7 after its '0o'";
  if (/^0b/i.test(digits)) return "a binary integer takes the digits 0 and 1 after its '0b'";
  if (/[\d.]j$/i.test(digits)) return "imaginary literals are Python; in Mojo, use ComplexFloat64 from 'complex'";
  if (/[\d.]e$/i.test(digits)) return "this number's exponent has no digits";
  return "a number cannot be followed directly by letters, and a name cannot start with a digit";
}

export function invalidEscape(span: Span, written: string): Problem {
  const notes = [
    "'\\x' takes two hexadecimal digits, '\\u' four and '\\U' eight; an octal escape goes up to '\\377'",
    "for a backslash itself, write '\\\\' or use a raw string: r\"...\"",
  ];
  return error("invalid-escape", span, `'${written}' is not a valid escape sequence`, { notes });
}

export function escapeWasByte(span: Span, written: string): Problem {
  const notes = ["a string now holds only UTF-8: keep other bytes in a 'List[Byte]'"];
  return error("invalid-escape", span, `'${written}' gave raw bytes, and now gives a code point for each`, { notes });
}

export function unclosedHole(span: Span): Problem {
  return error("invalid-template", span, "this '{' is never closed; write '{{' for a brace in a t-string");
}

export function strayTemplateBrace(span: Span): Problem {
  return error("invalid-template", span, "this '}' closes nothing; write '}}' for a brace in a t-string");
}

export function formatSpecifier(span: Span): Problem {
  return error(
    "invalid-template",
    span,
    "a t-string takes no format specifier; compute the text in the braces instead",
  );
}

function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
