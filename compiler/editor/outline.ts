import { locationOf } from "../source/locate.ts";
import { type Span, spanText } from "../source/source-file.ts";
import type * as ast from "../syntax/ast.ts";
import type { OutlineItem, SymbolKind } from "./api.ts";

/** From the syntax alone, so that errors do not disturb it. A function lists only the functions inside it. */
export function outlineOf(
  statements: readonly ast.Statement[],
  within: "module" | "type" | "function" = "module",
): OutlineItem[] {
  return statements.flatMap((statement): OutlineItem[] => {
    const item = (kind: SymbolKind, name: Span, detail?: Span, children: OutlineItem[] = []): OutlineItem[] =>
      name.start === name.end
        ? []
        : [
            {
              name: spanText(name),
              kind,
              detail: detail && spanText(detail).replace(/\s+/g, " "),
              location: locationOf(statement.span),
              nameLocation: locationOf(name),
              children,
            },
          ];
    switch (statement.kind) {
      case "function": {
        const { name, signature, body } = statement;
        const heading = { ...name.span, start: name.span.end, end: (signature.result?.span ?? signature.argsEnd).end };
        return item(within === "type" ? "method" : "function", name.span, heading, outlineOf(body, "function"));
      }
      case "struct":
      case "trait":
        return item(statement.kind, statement.name.span, undefined, outlineOf(statement.body, "type"));
      case "alias":
        return within === "function" ? [] : item("alias", statement.name.span, statement.type?.span);
      case "variable":
        return within === "function" || statement.target.kind !== "name"
          ? []
          : item(within === "type" ? "field" : "variable", statement.target.span, statement.type?.span);
      default:
        return [];
    }
  });
}
