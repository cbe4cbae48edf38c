import type { Playground } from "../playground.ts";

/** An editor that keeps itself in step with the workspace. */
export interface SourceEditor {
  /** Absent in an editor that has no outline. */
  readonly showOutline?: () => void;
  dispose(): void;
}

export interface EditorHosts {
  readonly editor: HTMLElement;
  /** Where Vim's mode and command line go. */
  readonly status: HTMLElement;
}

export type MountEditor = (hosts: EditorHosts, playground: Playground) => SourceEditor;

/** Each is a download of its own, so that a phone never fetches Monaco. */
export async function loadEditor(light: boolean): Promise<MountEditor> {
  return (await (light ? import("./light.ts") : import("./monaco/mount.ts"))).mountEditor;
}
