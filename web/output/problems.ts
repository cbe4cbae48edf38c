/** Compile errors and run-time failures, worded as the command words them, with each place a link. */

import type { Diagnostic, Excerpt } from "../../compiler/api.ts";
import type { Failure, FailureFrame } from "../../wasm-runtime/api.ts";
import { condenseFrames } from "../../wasm-runtime/failure.ts";
import { html } from "./dom.ts";

export interface Place {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

export interface ProblemActions {
  onNavigate(place: Place): void;
  /** How to name a place to the reader, if not as the compiler does. */
  placeForReader?(place: Place): Place;
  /** Without it, fixes are not offered. */
  onFix?(diagnostic: Diagnostic): void;
}

export function diagnosticElement(diagnostic: Diagnostic, actions: ProblemActions): HTMLElement {
  const { severity, message, location, label, related, notes, fix } = diagnostic;
  const element = html(
    "div",
    `output-problem ${severity}`,
    ...excerptRows(location, html("strong", "", `${severity}:`), message, label, actions),
    ...related.flatMap((other) => excerptRows(other.location, "note:", other.label, undefined, actions)),
    ...notes.map((note) => row(`note: ${note}`)),
  );
  if (fix && actions.onFix) {
    const apply = button("output-action", fix.title, () => {
      actions.onFix?.(diagnostic);
      apply.remove();
    });
    element.append(apply);
  }
  return element;
}

export function failureElement({ message, frames, related = [] }: Failure, actions: ProblemActions): HTMLElement {
  return html(
    "div",
    "output-problem error",
    row(html("strong", "", "error:"), ` ${message}`),
    ...frameRows(frames, actions),
    ...related.flatMap((other) => [row(`note: ${other.label}`), ...frameRows(other.frames, actions)]),
  );
}

/** A frame of an uncaught error, as the program worded it. */
export function printedFrame(frame: FailureFrame, actions: ProblemActions): (Node | string)[] {
  return [`  at ${frame.functionName} (`, link(frame, "column", actions), ")\n"];
}

function frameRows(frames: readonly FailureFrame[], actions: ProblemActions): HTMLElement[] {
  const { shown, isCut } = condenseFrames(frames);
  const rows = shown.map((frame) => {
    const place = link(frame, frame.isApproximate ? "path" : "line", actions);
    return row("  at ", place, ` in ${frame.functionName}${frame.repeats ? ", repeatedly" : ""}`);
  });
  return isCut ? [...rows, row("  ...")] : rows;
}

export function button(className: string, text: string, onClick: () => void): HTMLButtonElement {
  const element = html("button", className, text);
  element.type = "button";
  element.addEventListener("click", onClick);
  return element;
}

function excerptRows(
  { path, start, end, lineText }: Excerpt,
  heading: Node | string,
  message: string,
  label: string | undefined,
  actions: ProblemActions,
): HTMLElement[] {
  const from = start.column - 1;
  const to = end.line === start.line ? end.column - 1 : lineText.length;
  const marked = html("mark", "", lineText.slice(from, to) || " ");
  const source = row(lineText.slice(0, from).trimStart(), marked, lineText.slice(to));
  source.className = "output-source";
  if (label) source.insertBefore(html("em", "", `  ← ${label}`), source.lastChild);
  const where = link({ path, ...start }, "column", actions);
  return [row(where, ": ", heading, ` ${message}`), source];
}

function link(place: Place, precision: keyof Place, actions: ProblemActions): HTMLElement {
  const { path, line, column } = actions.placeForReader?.(place) ?? place;
  const text = { path, line: `${path}:${line}`, column: `${path}:${line}:${column}` }[precision];
  return button("output-link", text, () => actions.onNavigate(place));
}

function row(...children: readonly (Node | string)[]): HTMLElement {
  return html("div", "", ...children, "\n");
}
