/** What lies between the lines of one cell: indentation, comments and blank lines. */
import { TAB_WIDTH } from "../syntax/lexer.ts";
import type { Token } from "../syntax/tokens.ts";
import type { Landmarks } from "./landmarks.ts";

const INDENT = 4;

export class Lines {
  readonly #landmarks: Landmarks;
  /** The indentation that each open block was written with. */
  readonly #levels: number[];

  constructor(firstIndent: number, landmarks: Landmarks) {
    this.#levels = [firstIndent];
    this.#landmarks = landmarks;
  }

  /** Lays out the `gap` from the end of one statement's line to the `next` one, which was indented by `indent`. */
  toStatement(gap: string, previous: Token, next: Token, indent: number): string {
    const [rest, ...between] = gap.split("\n").slice(0, -1);
    const opensBlock = indent > this.#levels[this.#levels.length - 1];
    const closing = this.#closingComments(between, indent);
    while (indent < this.#levels[this.#levels.length - 1] && this.#levels.length > 1) this.#levels.pop();
    if (opensBlock) this.#levels.push(indent);

    const depth = this.#levels.length - 1;
    const margin = " ".repeat(INDENT * depth);
    const { declarationStarts, declarationEnds, decoratorEnds } = this.#landmarks;
    const mostBlanks = decoratorEnds.has(previous.end) ? 0 : depth === 0 ? 2 : 1;
    const isSetApart = declarationEnds.has(previous.end) || (declarationStarts.has(next.start) && !opensBlock);
    const leading = between.slice(closing.length).map((line) => line.trim() && margin + line.trim());
    if (isSetApart) leading.unshift(...new Array<string>(mostBlanks).fill(""));
    return [endOfLine(rest), ...limitBlanks([...closing, ...leading], mostBlanks), margin].join("\n");
  }

  /** A statement's later lines move as far as its first. */
  withinStatement(gap: string): string {
    const [rest, ...later] = gap.split("\n");
    const moved = later.map((line, index) => (line.trim() || index === later.length - 1 ? this.#moved(line) : ""));
    return [rest.trim() === "\\" ? " \\" : endOfLine(rest), ...moved].join("\n");
  }

  docstring(written: string): string {
    const [first, ...later] = written.split("\n");
    return [first, ...later.map((line) => (line === "" ? "" : this.#moved(line)))].join("\n");
  }

  toEnd(gap: string, isEndOfFile: boolean): string {
    const [rest, ...later] = gap.split("\n");
    const closing = this.#closingComments(later, this.#levels[0]);
    const lines = limitBlanks([...closing, ...later.slice(closing.length).map((line) => line.trim())], 2);
    const text = [endOfLine(rest), ...lines].join("\n");
    return isEndOfFile ? `${text.trimEnd()}\n` : text;
  }

  /** The first of `lines`, laid out, as far as they are comments in blocks that end before `nextIndent`. */
  #closingComments(lines: readonly string[], nextIndent: number): string[] {
    const depthOf = (line: string): number => this.#levels.findLastIndex((level) => level <= widthOf(line));
    const last = lines.findLastIndex((line) => line.trim() !== "" && this.#levels[depthOf(line)] > nextIndent);
    return lines
      .slice(0, last + 1)
      .map((line) => line.trim() && " ".repeat(INDENT * Math.max(depthOf(line), 0)) + line.trim());
  }

  #moved(line: string): string {
    const depth = this.#levels.length - 1;
    return " ".repeat(Math.max(widthOf(line) - this.#levels[depth] + INDENT * depth, 0)) + line.trimStart();
  }
}

function widthOf(line: string): number {
  return line.slice(0, line.length - line.trimStart().length).replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
}

/** A comment keeps its distance from the code, which may align it with others, but is at least two spaces away. */
function endOfLine(rest: string): string {
  return rest.trim() && " ".repeat(Math.max(widthOf(rest), 2)) + rest.trim();
}

function limitBlanks(lines: readonly string[], most: number): string[] {
  let run = 0;
  return lines.filter((line) => {
    run = line === "" ? run + 1 : 0;
    return run <= most;
  });
}
