/** Diagnostics as squiggles, and their fixes as quick fixes. */

import type { Diagnostic } from "../../../../compiler/api.ts";
import { withFix } from "../../../project/edits.ts";
import type { Playground } from "../../playground.ts";
import { MOJO } from "./language.ts";
import type { Models } from "./models.ts";
import { editor, type IDisposable, languages, MarkerSeverity, Range } from "./monaco.ts";
import { pathOf, rangeOf, uriOf, workspaceEditOf } from "./places.ts";

export function showMarkers(models: Models, diagnostics: readonly Diagnostic[]): void {
  for (const [path, model] of models.all()) {
    const markers = diagnostics.filter(({ location }) => location.path === path).map(markerOf);
    editor.setModelMarkers(model, "kindling", markers);
  }
}

export function registerQuickFixes({ checking, workspace }: Playground): IDisposable {
  return languages.registerCodeActionProvider(MOJO, {
    provideCodeActions(model, range) {
      const actions = (checking.diagnostics.peek() ?? []).flatMap((diagnostic): languages.CodeAction[] => {
        const { location, fix } = diagnostic;
        const lines = rangeOf({ start: { ...location.start, column: 1 }, end: { ...location.end, column: Infinity } });
        const isHere = location.path === pathOf(model.uri) && Range.areIntersectingOrTouching(lines, range);
        if (!fix || !isHere || !withFix(workspace.project.peek(), diagnostic)) return [];
        const edit = workspaceEditOf(fix.edits);
        return [{ title: fix.title, kind: "quickfix", isPreferred: true, diagnostics: [markerOf(diagnostic)], edit }];
      });
      return { actions, dispose() {} };
    },
  });
}

function markerOf({ severity, message, location, related, notes }: Diagnostic): editor.IMarkerData {
  return {
    ...rangeOf(location),
    severity: severity === "error" ? MarkerSeverity.Error : MarkerSeverity.Warning,
    message: [message, ...notes].join("\n"),
    relatedInformation: related.map((other) => ({
      ...rangeOf(other.location),
      resource: uriOf(other.location.path),
      message: other.label,
    })),
  };
}
