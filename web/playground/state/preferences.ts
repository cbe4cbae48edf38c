import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { recall, remember } from "../../web-storage.ts";

const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

export const FONT_SIZES: readonly number[] = [11, 12, 13, 14, 15, 16, 18, 20, 24];
export const NARROW_WINDOW = "(width < 760px)";

/** What belongs to the visitor and not to a project. */
export interface Preferences {
  readonly theme: Signal<Theme>;
  readonly isDark: ReadonlySignal<boolean>;
  /** Of code and output, in pixels. */
  readonly fontSize: Signal<number>;
  readonly wrapLines: Signal<boolean>;
  readonly vimKeys: Signal<boolean>;
  readonly showLifetimes: Signal<boolean>;
  /** For projects that do not say. */
  readonly checked: Signal<boolean>;
  readonly optimize: Signal<boolean>;
  /** The editor's share of the window, in percent. */
  readonly split: Signal<number>;
}

export function loadPreferences(): Preferences {
  const theme = stored<Theme>("theme", "system", (value): value is Theme => THEMES.some((name) => name === value));
  const systemIsDark = mediaSignal("(prefers-color-scheme: dark)");
  return {
    theme,
    isDark: computed(() => (theme.value === "system" ? systemIsDark.value : theme.value === "dark")),
    fontSize: stored("font-size", 13, (value): value is number => FONT_SIZES.some((size) => size === value)),
    wrapLines: stored("wrap", matchMedia(NARROW_WINDOW).matches, isBoolean),
    vimKeys: stored("vim-keys", false, isBoolean),
    showLifetimes: stored("lifetimes", false, isBoolean),
    checked: stored("checked", false, isBoolean),
    optimize: stored("optimize", true, isBoolean),
    split: stored("split", 56, (value) => typeof value === "number"),
  };
}

export function mediaSignal(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

function stored<Value>(name: string, fallback: Value, isValid: (value: unknown) => value is Value): Signal<Value> {
  const saved = recall("localStorage", name);
  const setting = signal(isValid(saved) ? saved : fallback);
  // The default is not stored, so that a later release can change it.
  setting.subscribe((value) => remember("localStorage", name, value === fallback ? null : value));
  return setting;
}

function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}
