import { clauseIndentation } from "../../../light-editor/clauses.ts";
import { indentsLikeMojo } from "./language.ts";
import { type editor, Range } from "./monaco.ts";

/** Monaco's own rules can only take one level off a line, whatever the statement that it continues. */
export function lineUpClauses(view: editor.ICodeEditor): void {
  view.onDidChangeModelContent(({ changes, isUndoing, isRedoing }) => {
    if (isUndoing || isRedoing || changes.length !== 1 || changes[0].text !== ":") return;
    const { startLineNumber: line, startColumn } = changes[0].range;
    // The edit that is being reported must end before another begins.
    queueMicrotask(() => {
      const model = view.getModel();
      if (!model || !indentsLikeMojo(model.getLanguageId())) return;
      const typed = model.getValueInRange(new Range(1, 1, line, startColumn + 1));
      const text = clauseIndentation(typed.replaceAll("\r", ""));
      const range = new Range(line, 1, line, model.getLineFirstNonWhitespaceColumn(line));
      if (text !== undefined) view.executeEdits("clauses", [{ range, text }]);
    });
  });
}
