import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Place } from "../../output/problems.ts";
import { type FileContent, hasFile, type Project } from "../../project/project.ts";

export interface Work {
  readonly title: string;
  readonly project: Project;
}

/** The open project and the visitor's place in it. */
export class Workspace {
  readonly #work;
  readonly #opened;
  #unchanged: Work;
  readonly #wantedPath = signal("");
  readonly #libraryFile = signal<{ readonly path: string; readonly text: string } | undefined>(undefined);

  readonly project: ReadonlySignal<Project> = computed(() => this.#work.value.project);
  /** The project's files, and after them the library file that was last visited. */
  readonly paths: ReadonlySignal<readonly string[]> = computed(() => {
    const libraryFile = this.#libraryFile.value;
    return [...Object.keys(this.project.value.files), ...(libraryFile ? [libraryFile.path] : [])];
  });
  readonly activePath: ReadonlySignal<string> = computed(() =>
    this.paths.value.includes(this.#wantedPath.value) ? this.#wantedPath.value : this.project.value.entry,
  );
  readonly activeContent: ReadonlySignal<FileContent> = computed(() => {
    const [project, path] = [this.project.value, this.activePath.value];
    return hasFile(project, path) ? project.files[path] : (this.#libraryFile.value?.text ?? "");
  });

  /** The editor reports here. */
  readonly cursor = signal<Place | undefined>(undefined);
  /** The editor moves its cursor to each new value. */
  readonly destination = signal<Place | undefined>(undefined);
  /** A line that the editor points out without moving its cursor. */
  readonly spotlight = signal<Omit<Place, "column"> | undefined>(undefined);
  /** The lines that have rows in Inspect. */
  readonly tintedLines = signal<readonly Omit<Place, "column">[]>([]);

  constructor(work: Work) {
    this.#work = signal(work);
    this.#opened = signal(work);
    this.#unchanged = work;
  }

  get work(): ReadonlySignal<Work> {
    return this.#work;
  }

  /** The work as it was when it was opened. It changes only when other work takes its place. */
  get opened(): ReadonlySignal<Work> {
    return this.#opened;
  }

  open({ title, project }: Work): void {
    batch(() => {
      this.#unchanged = { title, project };
      this.#opened.value = this.#work.value = this.#unchanged;
      this.#wantedPath.value = project.entry;
      this.#libraryFile.value = this.cursor.value = this.destination.value = this.spotlight.value = undefined;
    });
  }

  /** Replaces the project with a changed one, and optionally turns to one of its files. */
  change(project: Project, show?: string): void {
    batch(() => {
      this.#work.value = { ...this.#work.peek(), project };
      if (show !== undefined) this.show(show);
    });
  }

  /** Fills in what the work left open. That is no change to it, unless it has been changed already. */
  settle(settings: Partial<Project>): void {
    const before = this.#work.peek();
    const work = { ...before, project: { ...before.project, ...settings } };
    if (before === this.#unchanged) this.#unchanged = work;
    this.#work.value = work;
  }

  get isUnchanged(): boolean {
    return this.#work.peek() === this.#unchanged;
  }

  /** Takes a later state of the same work, and keeps the visitor's place in it. */
  update(work: Work): void {
    this.#work.value = work;
  }

  retitle(title: string): void {
    this.#work.value = { ...this.#work.peek(), title };
  }

  show(path: string): void {
    this.#wantedPath.value = path;
  }

  /** A place in the library needs the text of its file. */
  goTo(place: Place, libraryText?: string): void {
    batch(() => {
      if (libraryText !== undefined) this.#libraryFile.value = { path: place.path, text: libraryText };
      this.show(place.path);
      this.destination.value = { ...place };
    });
  }

  /** It reads the workspace's signals. */
  tintedLinesInView(): number[] {
    const inView = this.tintedLines.value.filter(({ path }) => path === this.activePath.value);
    return [...new Set(inView.map(({ line }) => line))];
  }

  closeLibraryFile(): void {
    this.#libraryFile.value = undefined;
  }
}

export function isLibraryPath(path: string): boolean {
  return path.startsWith("std:");
}
