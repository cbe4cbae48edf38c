import type { Position } from "../../compiler/api.ts";
import { element } from "../dom.ts";
import { commonEnds } from "./common-ends.ts";
import { highlight, type Token } from "./highlight.ts";

/** A `Diagnostic` is one. */
export interface Mark {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly location: { readonly start: Position; readonly end: Position };
}

/** The coloured copy of the text that shows through the transparent text area. */
export class PaintedLines {
  readonly element: HTMLElement = element("div", { class: "lines", "aria-hidden": "true" });
  private lines: readonly (readonly Token[])[] = [];

  /** Repaints only the lines that changed, so the marks on the others move with them. */
  show(text: string): void {
    const [before, after] = [this.lines, highlight(text)];
    const { head, tail } = commonEnds(before, after, sameTokens);

    const rows = [...this.element.children];
    const next = rows[before.length - tail] ?? null;
    for (const row of rows.slice(head, before.length - tail)) row.remove();
    for (const tokens of after.slice(head, after.length - tail)) this.element.insertBefore(paintLine(tokens), next);
    this.lines = after;
  }

  /** A line shows its first error, or else its first warning. */
  setMarks(marks: readonly Mark[]): void {
    for (const old of this.element.querySelectorAll(".mark")) old.remove();
    for (const mark of marks.toSorted((a, b) => a.severity.localeCompare(b.severity))) {
      const row = this.row(mark.location.start.line);
      if (row && !row.querySelector(".mark")) row.append(paintMark(mark, row.textContent));
    }
  }

  emphasize(lines: readonly number[], tintOf?: (line: number) => string): void {
    for (const [index, row] of this.element.querySelectorAll<HTMLElement>(".line").entries()) {
      if (row.classList.toggle("emphasized", lines.includes(index + 1)) && tintOf)
        row.style.setProperty("--tint", tintOf(index + 1));
    }
  }

  reachOfTop(depth: number): number {
    const { left, top } = this.element.getBoundingClientRect();
    const text = new Range();
    let reach = 0;
    for (const row of this.element.children) {
      if (row.getBoundingClientRect().top - top >= depth) break;
      text.selectNodeContents(row);
      const mark = row.querySelector(".mark");
      if (mark) text.setEndBefore(mark);
      reach = Math.max(reach, text.getBoundingClientRect().right - left);
    }
    return reach;
  }

  row(line: number): Element | undefined {
    return this.element.children[line - 1];
  }
}

function sameTokens(a: readonly Token[], b: readonly Token[]): boolean {
  return a.length === b.length && a.every(({ text, kind }, index) => text === b[index]?.text && kind === b[index].kind);
}

function paintLine(tokens: readonly Token[]): HTMLElement {
  const parts = tokens.map(({ text, kind }) => (kind ? element("span", { class: kind }, text) : text));
  return element("div", { class: "line" }, ...parts);
}

/** An invisible copy of the line puts the underline in place, whatever the width of its characters. */
function paintMark({ severity, message, location: { start, end } }: Mark, line: string): HTMLElement {
  const from = start.column - 1;
  const to = end.line === start.line ? Math.max(end.column - 1, from + 1) : line.length;
  return element(
    "div",
    { class: `mark ${severity}` },
    element("span", {}, line.slice(0, from), element("u", {}, line.slice(from, to) || " "), line.slice(to)),
    element("i", {}, message),
  );
}
