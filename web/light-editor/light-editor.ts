/**
 * A small editor for embeds and phones: a real text area over a coloured copy of its text.
 * Selection, undo, input methods and screen readers are therefore the browser's own.
 *
 * It takes its font and colour scheme from its host, and its padding from `--editor-padding`.
 * A host with the class `wrapped` wraps long lines.
 */
import { element, styledShadow } from "../dom.ts";
import {
  breakLine,
  changeBetween,
  deleteIndent,
  type Edit,
  indent,
  outdent,
  type Selection,
  toggleComment,
  typeColon,
} from "./editing.ts";
import highlightStyles from "./highlight.css?inline";
import styles from "./light-editor.css?inline";
import { type Mark, PaintedLines } from "./painted-lines.ts";

export interface LightEditorOptions {
  readonly text: string;
  /** Its name for screen readers. */
  readonly label: string;
  readonly lineNumbers?: boolean;
  /** Called for the user's edits, not for `setText`. */
  readonly onChange?: (text: string) => void;
  /** Called for Ctrl+Enter or Cmd+Enter. */
  readonly onRun?: () => void;
}

export interface LightEditor {
  readonly element: HTMLElement;
  readonly text: string;
  setText(text: string): void;
  /** Changes the text as the user would have, so that it can be undone. */
  edit(text: string): void;
  setMarks(marks: readonly Mark[]): void;
  /** Tints these lines, counted from 1, each until it is edited. */
  emphasize(lines: readonly number[], tintOf?: (line: number) => string): void;
  /** How many pixels from its left edge the text reaches, within `depth` of its top and when it is not scrolled. */
  reachOfTop(depth: number): number;
  setReadOnly(readOnly: boolean): void;
  scrollToLine(line: number): void;
  /** Puts the caret there and scrolls to it. */
  reveal(line: number, column: number): void;
  focus(): void;
}

const KEY_HINT = "Once you have typed, Tab indents. Press Escape, then Tab, to leave. Control+Enter runs.";

export function createLightEditor(options: LightEditorOptions): LightEditor {
  const host = element("div");
  const painted = new PaintedLines();
  const problems = element("span");
  const input = element("textarea", {
    "aria-label": options.label,
    "aria-describedby": "description",
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
  });
  styledShadow(host, styles, highlightStyles).append(
    element("div", { class: options.lineNumbers ? "sheet numbered" : "sheet" }, painted.element, input),
    element("p", { id: "description", hidden: "" }, problems, KEY_HINT),
  );

  input.addEventListener("input", () => {
    painted.show(input.value);
    // The text area scrolled to its caret before the copy, which sets its size, had grown.
    host.scrollBy(input.scrollLeft, input.scrollTop);
    input.scrollTo(0, 0);
    options.onChange?.(input.value);
  });
  bindKeys(input, options.onRun);

  const editor: LightEditor = {
    element: host,
    get text() {
      return input.value;
    },
    setText(text) {
      input.value = text;
      painted.show(input.value);
      editor.setMarks([]);
    },
    edit(text) {
      if (input.readOnly) return;
      editor.focus();
      apply(input, changeBetween(input.value, text));
    },
    setMarks(marks) {
      painted.setMarks(marks);
      input.ariaInvalid = String(marks.some((mark) => mark.severity === "error"));
      problems.textContent = marks.map((mark) => `Line ${mark.location.start.line}: ${mark.message}. `).join("");
    },
    emphasize: (lines, tintOf) => painted.emphasize(lines, tintOf),
    reachOfTop: (depth) => painted.reachOfTop(depth),
    setReadOnly(readOnly) {
      input.readOnly = readOnly;
    },
    reveal(line, column) {
      const offset = input.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
      input.setSelectionRange(offset, offset);
      input.focus({ preventScroll: true });
      editor.scrollToLine(line);
    },
    scrollToLine: (line) => painted.row(line)?.scrollIntoView({ block: "nearest" }),
    focus: () => input.focus({ preventScroll: true }),
  };
  editor.setText(options.text);
  return editor;
}

function bindKeys(input: HTMLTextAreaElement, onRun: (() => void) | undefined): void {
  // Someone who is only tabbing through the page must not be caught here.
  let tabIndents = false;
  input.addEventListener("pointerup", () => (tabIndents = true));
  input.addEventListener("input", () => (tabIndents = true));
  input.addEventListener("blur", () => (tabIndents = false));

  const perform = (event: Event, command: (selection: Selection) => Edit | undefined): void => {
    const edit = command({ text: input.value, start: input.selectionStart, end: input.selectionEnd });
    if (edit === undefined || input.readOnly) return;
    event.preventDefault();
    apply(input, edit);
  };

  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    const isCommand = event.ctrlKey || event.metaKey;
    // Pages bind plain keys such as `/` to their search, and see only the host, which is no text field.
    if (!isCommand && event.key !== "Escape") event.stopPropagation();
    if (event.key === "Escape") tabIndents = false;
    else if (event.key === "Tab" && tabIndents && !isCommand) perform(event, event.shiftKey ? outdent : indent);
    else if (event.key === "/" && isCommand) perform(event, toggleComment);
    else if (event.key === "Enter" && isCommand && onRun) {
      event.preventDefault();
      event.stopPropagation();
      onRun();
    }
  });

  // The keyboards of phones report what they are about to do, but not which key was pressed.
  input.addEventListener("beforeinput", (event) => {
    if (event.inputType === "insertLineBreak") perform(event, breakLine);
    else if (event.inputType === "deleteContentBackward") perform(event, deleteIndent);
    else if (event.inputType === "insertText" && event.data === ":") perform(event, typeColon);
  });
}

function apply(input: HTMLTextAreaElement, { from, to, insert, select }: Edit): void {
  if (input.value.slice(from, to) === insert) return;
  input.setSelectionRange(from, to);
  // Deprecated, but still the only way to edit a text area that its undo history records.
  if (!document.execCommand("insertText", false, insert)) {
    input.setRangeText(insert, from, to, "end");
    input.dispatchEvent(new Event("input"));
  }
  if (select) input.setSelectionRange(...select);
}
