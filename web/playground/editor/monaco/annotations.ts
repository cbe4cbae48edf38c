/** What the compiler decided, drawn into the source: lifetimes, tuned values, tests' results, and the lines behind a listing's rows. */

import { effect, signal } from "@preact/signals";
import type { Position } from "../../../../compiler/api.ts";
import type { SearchReport } from "../../../../compiler/autotune/api.ts";
import type { LifetimeHint } from "../../../../compiler/editor/api.ts";
import { isMojoPath, sourcesOf } from "../../../project/project.ts";
import { tintOf } from "../../line-tints.ts";
import type { Playground } from "../../playground.ts";
import { editor, Range } from "./monaco.ts";

type Decoration = editor.IModelDeltaDecoration;

const VERBS: Readonly<Record<LifetimeHint["kind"], string>> = { copy: "copied", move: "moved", destroy: "destroyed" };

/** Gives the functions that stop the drawing. */
export function annotate(view: editor.ICodeEditor, playground: Playground): (() => void)[] {
  const { workspace, preferences, checking, engine, running } = playground;
  const model = signal(view.getModel());
  view.onDidChangeModel(() => {
    model.value = view.getModel();
  });

  /** Decorations move with the text, so the old ones stay until `decorations` gives new ones for this very text. */
  function layer(decorations: (path: string) => Decoration[] | Promise<Decoration[]>): () => void {
    const collection = view.createDecorationsCollection();
    return effect(() => {
      const version = model.value?.getVersionId();
      let isCurrent = true;
      Promise.resolve(decorations(workspace.activePath.value)).then(
        (found) => isCurrent && version === view.getModel()?.getVersionId() && collection.set(found),
        () => collection.clear(),
      );
      return () => {
        isCurrent = false;
      };
    });
  }

  return [
    layer(async (path) => {
      // Asked again after each check, which comes when typing pauses.
      if (!preferences.showLifetimes.value || !checking.diagnostics.value || !isMojoPath(path)) return [];
      const hints = await engine.ask("lifetimeHints", sourcesOf(workspace.project.peek()), path);
      return hints.map(({ kind, name = "temporary", position }) =>
        label(position, kind === "destroy" ? `${name} ${VERBS[kind]}` : VERBS[kind], kind),
      );
    }),
    layer((path) => {
      const searches = running.searches.value;
      return running.project?.files[path] === workspace.activeContent.peek() ? chosenValues(searches, path) : [];
    }),
    layer((path) => {
      const results = running.testResults.value.filter(({ test }) => test.location.path === path);
      const text = workspace.activeContent.peek();
      if (typeof text !== "string" || running.project?.files[path] !== text) return [];
      const lines = text.split(/\r\n?|\n/);
      return results.map(({ test, passed }) => {
        const { line } = test.location.start;
        const end = { line, column: lines[line - 1].length + 1 };
        return passed ? label(end, "✓ passed", "passed") : label(end, "✗ failed", "failed");
      });
    }),
    layer(() =>
      workspace.tintedLinesInView().map((line) => ({
        range: new Range(line, 1, line, 1),
        options: { isWholeLine: true, className: tintOf(line) },
      })),
    ),
    layer((path) => {
      const place = workspace.spotlight.value;
      if (place?.path !== path) return [];
      view.revealLineInCenterIfOutsideViewport(place.line);
      return [
        { range: new Range(place.line, 1, place.line, 1), options: { isWholeLine: true, className: "spotlight" } },
      ];
    }),
  ];
}

/** One call can be tuned several times, once for each instantiation. */
function chosenValues(searches: readonly SearchReport[], path: string): Decoration[] {
  const calls = new Map<string, { readonly end: Position; readonly values: Set<string> }>();
  for (const { location, value } of searches.flatMap(({ candidates, winner }) => candidates[winner].choices)) {
    if (location.path !== path) continue;
    const key = JSON.stringify(location.end);
    calls.set(key, { end: location.end, values: (calls.get(key)?.values ?? new Set<string>()).add(value) });
  }
  return [...calls.values()].map(({ end, values }) => label(end, `chose ${[...values].join(", ")}`, "tuned"));
}

function label({ line, column }: Position, text: string, kind: string): Decoration {
  return {
    range: new Range(line, column, line, column),
    options: {
      showIfCollapsed: true,
      stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
      after: {
        content: text,
        inlineClassName: `annotation annotation-${kind}`,
        inlineClassNameAffectsLetterSpacing: true,
        cursorStops: editor.InjectedTextCursorStops.None,
      },
    },
  };
}
