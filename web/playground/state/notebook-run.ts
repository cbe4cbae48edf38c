/** One run of a notebook's cells, from the first on. They run as one program, whose reports tell whose output is whose. */

import { batch } from "@preact/signals";
import type { CellReport, Diagnostic } from "../../../compiler/api.ts";
import type { SearchReport } from "../../../compiler/autotune/api.ts";
import type { Failure } from "../../../wasm-runtime/api.ts";
import { createReportReader } from "../../notebook/cell-reports.ts";
import { isCode, type Notebook, withOutputs } from "../../notebook/notebook.ts";
import { failureOutput, MOST_STORED_CHARACTERS, Recording, valueOutput } from "../../notebook/recording.ts";
import { cellAtLine, type ScriptCell, scriptCellsOf } from "../../notebook/script-lines.ts";
import { html } from "../../output/dom.ts";
import { createOutputView, type OutputView, type ShownEvent } from "../../output/output-view.ts";
import { button, diagnosticElement, failureElement, type ProblemActions } from "../../output/problems.ts";
import type { FrameLinker } from "../../output/transcript.ts";
import type { Notebooks } from "./notebooks.ts";
import type { RunDisplay } from "./run-display.ts";

export interface NotebookRunContext {
  readonly notebooks: Notebooks;
  readonly actions: ProblemActions;
  readonly linkFrame: FrameLinker;
}

interface ReachedCell extends ScriptCell {
  readonly view: OutputView;
  readonly recording: Recording;
}

type ValueReport = Extract<CellReport, { type: string }>;

export class NotebookRun implements RunDisplay {
  readonly #context: NotebookRunContext;
  readonly #path: string;
  readonly #cells: readonly ScriptCell[];
  readonly #reached: ReachedCell[] = [];
  readonly #readReports = createReportReader();
  /** Evaluators run before the program. What each shows waits for the cell that holds its search. */
  readonly #evaluated = new Map<number, ShownEvent[]>();
  #beforeStart: ShownEvent[] | undefined = [];
  /** The value that is being printed. */
  #value: { readonly report: ValueReport; text: string } | undefined;

  /** `notebook` has only the cells to run, and code among them. */
  constructor(path: string, notebook: Notebook, context: NotebookRunContext) {
    this.#context = context;
    this.#path = path;
    this.#cells = scriptCellsOf(notebook);
    context.notebooks.obstacles.value = new Map();
    context.notebooks.busyCell.value = this.#cellAt(undefined).cell.key;
  }

  show(event: ShownEvent): Promise<void> | undefined {
    if (this.#beforeStart) return void this.#beforeStart.push(event);
    if (event.kind !== "output" || event.stream === "stderr") return this.#showInCell(event);
    for (const part of this.#readReports(event.text)) {
      if (typeof part !== "string") this.#follow(part);
      else if (!this.#value) this.#showInCell({ ...event, text: part });
      else if (this.#value.text.length < MOST_STORED_CHARACTERS) this.#value.text += part;
    }
    return undefined;
  }

  append(element: HTMLElement): void {
    if (this.#beforeStart) this.#showObstacle(this.#cellAt(undefined), element);
    else this.#current().view.append(element);
  }

  onSearch({ location }: SearchReport): void {
    const { number } = this.#cellAt(location.path === this.#path ? location.start.line : undefined);
    this.#evaluated.set(number, [...(this.#evaluated.get(number) ?? []), ...(this.#beforeStart?.splice(0) ?? [])]);
  }

  onStart(): void {
    this.#beforeStart = undefined;
  }

  reject(diagnostics: readonly Diagnostic[]): void {
    const asked = this.#cellAt(undefined);
    const blocking = new Set<ScriptCell>();
    for (const diagnostic of diagnostics.filter(({ severity }) => severity === "error")) {
      const { path, start } = diagnostic.location;
      const home = this.#cellAt(path === this.#path ? start.line : undefined);
      this.#showObstacle(home, diagnosticElement(diagnostic, this.#context.actions));
      blocking.add(home);
    }
    const [first] = blocking;
    if (!blocking.has(asked) && first) this.#pointTo(first, "has an error, so nothing ran.");
  }

  fail(failure: Failure): void {
    this.append(failureElement(failure, this.#context.actions));
    if (!this.#beforeStart) this.#current().recording.addStored(failureOutput(failure));
  }

  /** Cells that the run did not reach keep the outputs that they had. */
  finish(ranToTheEnd: boolean): void {
    const { notebooks } = this.#context;
    if (ranToTheEnd) this.#reach(this.#cells.length);
    this.#endValue();
    for (const { view } of this.#reached) view.flush();
    const last = this.#reached.at(-1);
    if (last && last.number < this.#cells.length) this.#pointTo(last, "ended the run before it came here.");
    batch(() => {
      notebooks.busyCell.value = undefined;
      const byKey = new Map(this.#reached.map((reached) => [reached.cell.key, reached]));
      if (!notebooks.at(this.#path)?.cells.some(({ key }) => byKey.has(key))) return;
      notebooks.changeCells(this.#path, (cells) =>
        cells.map((cell) => {
          const reached = byKey.get(cell.key);
          return reached && isCode(cell) ? withOutputs(cell, reached.recording.outputs(), reached.number) : cell;
        }),
      );
    });
  }

  /** What has no line in the notebook belongs to the cell that was asked for. */
  #cellAt(line: number | undefined): ScriptCell {
    return (line === undefined ? undefined : cellAtLine(this.#cells, line)) ?? this.#cells[this.#cells.length - 1];
  }

  #follow(report: CellReport): void {
    this.#endValue();
    if ("line" in report) this.#reach(this.#cellAt(report.line).number);
    else this.#value = { report, text: "" };
  }

  /** A cell with no statements makes no report, so reaching one cell means having passed all before it. */
  #reach(number: number): void {
    const { notebooks, linkFrame } = this.#context;
    for (const next of this.#cells.slice(this.#reached.length, number)) {
      const view = createOutputView(linkFrame);
      view.element.ariaLabel = `Output of cell ${next.number}`;
      this.#reached.push({ ...next, view, recording: new Recording() });
      notebooks.liveOutputs.value = new Map(notebooks.liveOutputs.peek()).set(next.cell.key, view);
      notebooks.busyCell.value = next.cell.key;
      for (const event of this.#evaluated.get(next.number) ?? []) this.#showInCell(event);
    }
  }

  /** A notebook that only declares a `main` runs that, and makes no reports. */
  #current(): ReachedCell {
    if (this.#reached.length === 0) this.#reach(this.#cells.length);
    return this.#reached[this.#reached.length - 1];
  }

  #showInCell(event: ShownEvent): Promise<void> | undefined {
    const { view, recording } = this.#current();
    recording.add(event);
    return view.show(event);
  }

  #endValue(): void {
    const text = this.#value && wordValue(this.#value.report, this.#value.text);
    this.#value = undefined;
    if (text === undefined) return;
    const { view, recording, number } = this.#current();
    view.append(html("div", "output-value", text));
    recording.addStored(valueOutput(text, number));
  }

  /** Whoever ran a cell looks beneath it, while the cause may lie far above. */
  #pointTo({ number, linesBefore }: ScriptCell, what: string): void {
    const place = { path: this.#path, line: linesBefore + 1, column: 1 };
    const link = button("output-link", `Cell ${number}`, () => this.#context.actions.onNavigate(place));
    this.#showObstacle(this.#cellAt(undefined), html("div", "output-note", link, ` ${what}`));
  }

  #showObstacle({ cell: { key } }: ScriptCell, element: HTMLElement): void {
    const { obstacles } = this.#context.notebooks;
    obstacles.value = new Map(obstacles.peek()).set(key, [...(obstacles.peek().get(key) ?? []), element]);
  }
}

/** As in Jupyter, text is quoted and `None` is not shown. A value that cannot be printed shows its type. */
function wordValue({ type, isText }: ValueReport, printed: string): string | undefined {
  if (printed === "") return `<${type}>`;
  const text = printed.replace(/\n$/, "");
  if (isText) return JSON.stringify(text);
  return text === "None" ? undefined : text;
}
