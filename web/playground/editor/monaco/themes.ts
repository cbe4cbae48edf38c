import type { TokenKind } from "../../../light-editor/highlight.ts";
import { editor } from "./monaco.ts";

/** Monaco takes only literal colours, so these repeat the page's. */
type Colour = readonly [light: string, dark: string];

const TEXT: Colour = ["#24211d", "#e9e4dc"];
const MUTED: Colour = ["#736e66", "#948e85"];
const SURFACE: Colour = ["#ffffff", "#1b1917"];
const RAISED: Colour = ["#ffffff", "#262321"];
const RULE: Colour = ["#e3ded6", "#38342f"];
const ACCENT: Colour = ["#c2410c", "#fb8c4b"];
const ACCENT_WASH: Colour = ["#fbeade", "#45301f"];
const CLEAR: Colour = ["#00000000", "#00000000"];

const TOKENS: Readonly<Record<TokenKind, Colour>> = {
  comment: ["#69645c", "#a09a90"],
  string: ["#25692e", "#a3d28e"],
  number: ["#0b5fa5", "#82bdf5"],
  keyword: ["#ad3a0c", "#ff9a66"],
  decorator: ["#805a00", "#e8c06a"],
  type: ["#0a696e", "#6fd0c8"],
  function: ["#6a3fb5", "#c7adf7"],
};

const WORKBENCH: Readonly<Record<string, Colour>> = {
  focusBorder: ACCENT,
  "editor.foreground": TEXT,
  "editor.background": SURFACE,
  "editor.lineHighlightBackground": ["#faf8f5", "#22201d"],
  "editor.lineHighlightBorder": CLEAR,
  "editor.selectionBackground": ["#f6dcc8", "#553821"],
  "editor.inactiveSelectionBackground": ["#f1ece5", "#34302b"],
  "editorCursor.foreground": ACCENT,
  "editorLineNumber.foreground": MUTED,
  "editorLineNumber.activeForeground": TEXT,
  "editorIndentGuide.background1": ["#f0ece6", "#2a2724"],
  "editorIndentGuide.activeBackground1": RULE,
  "editorBracketMatch.background": ACCENT_WASH,
  "editorBracketMatch.border": CLEAR,
  "editorError.foreground": ["#d92d20", "#ff9185"],
  "editorWidget.background": RAISED,
  "editorWidget.border": RULE,
  "editorHoverWidget.border": RULE,
  "editorSuggestWidget.border": RULE,
  "list.highlightForeground": TOKENS.keyword,
  "list.focusHighlightForeground": TOKENS.keyword,
  "list.activeSelectionBackground": ACCENT_WASH,
  "list.activeSelectionForeground": TEXT,
  "menu.background": RAISED,
  "peekView.border": ACCENT,
  "peekViewTitle.background": RAISED,
  "peekViewEditor.background": ["#faf8f5", "#22201d"],
  "peekViewEditor.matchHighlightBackground": ACCENT_WASH,
  "peekViewResult.background": RAISED,
  "peekViewResult.selectionBackground": ACCENT_WASH,
  "scrollbar.shadow": CLEAR,
  "scrollbarSlider.background": ["#24211d1f", "#ffffff1a"],
  "editor.hoverHighlightBackground": ["#c2410c14", "#fb8c4b1f"],
};

export function themeName(isDark: boolean): string {
  return isDark ? "kindling-dark" : "kindling-light";
}

export function defineThemes(): void {
  for (const isDark of [false, true]) {
    const pick = ([light, dark]: Colour): string => (isDark ? dark : light);
    editor.defineTheme(themeName(isDark), {
      base: isDark ? "vs-dark" : "vs",
      inherit: true,
      rules: Object.entries(TOKENS).map(([token, colour]) => ({ token, foreground: pick(colour) })),
      colors: Object.fromEntries(Object.entries(WORKBENCH).map(([name, colour]) => [name, pick(colour)])),
    });
  }
}
