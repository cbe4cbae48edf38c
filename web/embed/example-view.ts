import { element } from "../dom.ts";
import { createLightEditor, type LightEditor } from "../light-editor/light-editor.ts";
import { encodeLink } from "../link/link.ts";
import { svg } from "../output/dom.ts";
import type { FileContent } from "../project/project.ts";
import { watchCrowding } from "./crowding.ts";
import { assembleProgram } from "./example-program.ts";
import type { ExampleSource } from "./example-source.ts";
import type { Look } from "./look.ts";
import { loadRunning, type RunnableExample, type Session, siteUrl } from "./running-loader.ts";

export interface ExampleContext {
  readonly source: ExampleSource;
  readonly lineNumbers: boolean;
  readonly emphasized: readonly number[];
  readonly files?: Readonly<Record<string, FileContent>>;
  /** The page's examples, in order, up to and including this one. */
  examplesSoFar(): readonly RunnableExample[];
  onState(state: ExampleState): void;
}

export type ExampleState = "idle" | "running" | "finished";

const CHECK_DELAY_MILLISECONDS = 400;
const COPIED_MILLISECONDS = 1500;

const ICONS = {
  Run: "M5 3v10l8-5z",
  Stop: "M4 4h8v8H4z",
  Reset: "M3 8a5 5 0 1 0 1.6-3.7L3 5.8M3 2.8v3h3",
  Copy: "M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1",
  Copied: "M3 8.5l3.5 3.5L13 4.5",
  "Open in playground": "M7 3.5H3V13h9.5V9M9.5 2.5h4v4M13.5 2.5l-6 6",
} as const;

/** One example on a page: its editor and its buttons. Whatever running needs is loaded when first asked for. */
export class ExampleView implements RunnableExample {
  readonly element: HTMLElement;
  readonly editor: LightEditor;
  readonly results: HTMLElement = element("div", { class: "results", hidden: "" });
  readonly status: HTMLElement = element("span", { role: "status" });
  readonly #context: ExampleContext;
  readonly #runButton = element("button", { class: "run" });
  readonly #updateCrowding: () => void;
  #session: Promise<Session> | undefined;
  #currentRun: AbortController | undefined;
  #checkTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(context: ExampleContext) {
    this.#context = context;
    const { visible, settings } = context.source;
    const file = settings.get("file");
    this.editor = createLightEditor({
      text: visible,
      label: file ?? "Mojo example",
      lineNumbers: context.lineNumbers,
      onChange: () => {
        this.#updateCrowding();
        this.#scheduleCheck();
      },
      onRun: () => this.run(),
    });
    this.editor.emphasize(context.emphasized);
    this.editor.setReadOnly(settings.has("readonly"));
    this.editor.element.className = "editor";
    this.#runButton.addEventListener("click", () => (this.#currentRun ? this.stop() : this.run()));
    label(this.#runButton, "Run");

    const fileName = file ? element("span", { class: "file" }, file) : undefined;
    this.element = element(
      "div",
      { class: "example" },
      fileName ?? this.#runButton,
      this.editor.element,
      this.results,
      element("footer", {}, this.status, this.#tools(file === undefined)),
    );
    this.#updateCrowding = watchCrowding(this.element, this.editor, fileName);
    this.editor.element.addEventListener("focusin", () => this.element.classList.add("touched"));
  }

  get source(): ExampleSource {
    return { ...this.#context.source, visible: this.editor.text };
  }

  get files(): ExampleContext["files"] {
    return this.#context.files;
  }

  examplesSoFar(): readonly RunnableExample[] {
    return this.#context.examplesSoFar();
  }

  setCode(text: string): void {
    this.editor.setText(text);
    this.#updateCrowding();
  }

  setLook(look: Look): void {
    for (const [property, value] of Object.entries(look)) this.element.style.setProperty(property, value);
  }

  /** Settles when the run has ended, however it ended. */
  async run(): Promise<void> {
    if (this.source.settings.has("file")) return;
    this.stop();
    const run = new AbortController();
    this.#currentRun = run;
    this.#setState("running", "Loading the compiler…");
    const status = await this.#loadSession()
      .then((session) => session.run(run.signal))
      .catch((error: Error) => error.message);
    if (run.signal.aborted) return;
    this.#setState("finished", status);
    this.#revealResults();
  }

  stop(): void {
    clearTimeout(this.#checkTimer);
    if (this.#currentRun === undefined) return;
    this.#currentRun.abort();
    this.#setState("finished", "Stopped");
  }

  reset(): void {
    this.stop();
    this.setCode(this.#context.source.visible);
    this.editor.emphasize(this.#context.emphasized);
    this.results.hidden = true;
    this.#setState("idle", "");
  }

  #setState(state: ExampleState, status: string): void {
    if (state !== "running") this.#currentRun = undefined;
    label(this.#runButton, state === "running" ? "Stop" : "Run");
    this.status.textContent = status;
    this.element.classList.add("touched");
    this.#context.onState(state);
  }

  /** Run is at the top of an example, and the results of a tall one would appear unseen. */
  #revealResults(): void {
    const { top, bottom } = this.editor.element.getBoundingClientRect();
    const isBeingRead = top < innerHeight && this.#runButton.matches(":focus");
    if (isBeingRead && bottom > innerHeight) this.status.scrollIntoView({ block: "nearest" });
  }

  #loadSession(): Promise<Session> {
    this.#session ??= loadRunning().then(
      (running) => running.createSession(this),
      (error: unknown) => {
        this.#session = undefined;
        throw error;
      },
    );
    return this.#session;
  }

  /** A check that cannot be made stays silent. Run will say why. */
  #scheduleCheck(): void {
    clearTimeout(this.#checkTimer);
    if (this.source.settings.has("file")) return;
    const check = (): Promise<void> => this.#loadSession().then((session) => session.check());
    this.#checkTimer = setTimeout(() => check().catch(() => {}), CHECK_DELAY_MILLISECONDS);
  }

  #tools(isProgram: boolean): HTMLElement {
    const reset = label(element("button"), "Reset");
    reset.addEventListener("click", () => this.reset());

    const copy = label(element("button"), "Copy");
    copy.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(`${this.editor.text}\n`);
        label(copy, "Copied");
        setTimeout(() => label(copy, "Copy"), COPIED_MILLISECONDS);
      } catch {
        this.status.textContent = "The browser would not copy. Select the code instead.";
      }
    });

    const open = label(element("a", { href: siteUrl.href, target: "_blank", rel: "noopener" }), "Open in playground");
    // The address is made just before any way of following or copying it.
    for (const type of ["pointerenter", "pointerdown", "focus", "click"]) {
      open.addEventListener(type, () => {
        open.hash = encodeLink(assembleProgram(this.examplesSoFar(), { mute: false }).project);
      });
    }
    return element("div", { class: "tools" }, reset, copy, isProgram ? open : "");
  }
}

function label<Control extends HTMLElement>(control: Control, name: keyof typeof ICONS): Control {
  const icon = svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));
  control.replaceChildren(icon, element("span", {}, name));
  control.title = name;
  return control;
}
