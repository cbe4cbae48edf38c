/** Writes a diagnostic as text for a terminal or a log. */
import type { Diagnostic, Excerpt } from "../api.ts";
import { snippetOf } from "./snippet.ts";

export interface RenderOptions {
  /** Use ANSI colours. Default: false. */
  readonly color?: boolean;
}

const STYLES = { error: "1;31", warning: "1;33", note: "1;36", fix: "1;32", gutter: "34", strong: "1" } as const;

type Style = keyof typeof STYLES;
type Paint = (style: Style, text: string) => string;

/** The first line is `FILE:LINE:COL: severity: message`. The text does not end in a line break. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { severity, message, location, label, related, notes, fix, code } = diagnostic;
  const paint: Paint = options.color ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : (_, text) => text;
  const lastLine = related.reduce((line, place) => Math.max(line, place.location.start.line), location.start.line);
  const margin = " ".repeat(String(lastLine).length + 1);

  const heading = (place: Excerpt, style: Style, text: string): string =>
    `${paint("strong", `${placeName(place)}:`)} ${paint(style, `${style}:`)} ${text}`;

  const excerpt = (place: Excerpt, style: Style, marker: string, text?: string): string[] => {
    const { line, indent, width } = snippetOf(place);
    const underline = marker.repeat(width) + (text ? ` ${text}` : "");
    return [
      `${paint("gutter", `${String(place.start.line).padStart(margin.length)} |`)} ${line}`.trimEnd(),
      `${paint("gutter", `${margin} |`)} ${" ".repeat(indent)}${paint(style, underline)}`,
    ];
  };

  const footer = (style: Style, title: string, text: string): string => {
    const hanging = " ".repeat(`${margin} = ${title}: `.length);
    return `${paint("gutter", `${margin} =`)} ${paint(style, `${title}:`)} ${text.replaceAll("\n", `\n${hanging}`)}`;
  };

  return [
    heading(location, severity, paint("strong", message)),
    ...excerpt(location, severity, "^", label),
    ...related.flatMap((place) => [
      heading(place.location, "note", place.label),
      ...excerpt(place.location, "note", "-"),
    ]),
    ...notes.map((note) => footer("note", "note", note)),
    ...(fix ? [footer("fix", "fix", fix.title)] : []),
    footer("gutter", "code", code),
  ].join("\n");
}

/** A reader counts an emoji as one column, where a `Position` counts two UTF-16 units. */
function placeName({ path, start, lineText }: Excerpt): string {
  const surrogatePairs = lineText.slice(0, start.column - 1).match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0;
  return `${path}:${start.line}:${start.column - surrogatePairs}`;
}
