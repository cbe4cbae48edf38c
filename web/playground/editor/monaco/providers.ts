/** Monaco's language features, each answered by the compiler. */

import type { Location, Position, Project as Sources } from "../../../../compiler/api.ts";
import type { OutlineItem, SymbolKind } from "../../../../compiler/editor/api.ts";
import { sourcesOf } from "../../../project/project.ts";
import type { Playground } from "../../playground.ts";
import { reportFailure } from "../../state/failure-report.ts";
import { isLibraryPath } from "../../state/workspace.ts";
import { MOJO } from "./language.ts";
import { codeBlock, literalText } from "./markdown.ts";
import type { Models } from "./models.ts";
import { type editor, type IDisposable, type IPosition, languages, Range } from "./monaco.ts";
import { pathOf, positionOf, rangeOf, uriOf, workspaceEditOf } from "./places.ts";

type SharedKind = keyof typeof languages.CompletionItemKind & keyof typeof languages.SymbolKind;

const KINDS: Readonly<Record<Exclude<SymbolKind, "keyword">, SharedKind>> = {
  module: "Module",
  struct: "Struct",
  trait: "Interface",
  function: "Function",
  method: "Method",
  field: "Field",
  alias: "Constant",
  parameter: "TypeParameter",
  argument: "Variable",
  variable: "Variable",
};

export function registerProviders({ engine, workspace, files, notices }: Playground, models: Models): IDisposable[] {
  const sources = (): Sources => sourcesOf(workspace.project.peek());
  const at = (model: editor.ITextModel, position: IPosition): [Sources, string, Position] => [
    sources(),
    pathOf(model.uri),
    positionOf(position),
  ];
  const failed = (failure: unknown): undefined => void reportFailure(notices, failure, workspace.project.peek());

  /** Monaco can show a place only in a model that already exists. */
  async function withModels(found: readonly Location[] = []): Promise<languages.Location[]> {
    for (const path of new Set(found.map((location) => location.path))) {
      const text = isLibraryPath(path) && !models.get(path) ? await engine.ask("librarySource", path) : undefined;
      if (text !== undefined) models.withText(path, text);
    }
    return found.map((location) => ({ uri: uriOf(location.path), range: rangeOf(location) }));
  }

  return [
    languages.registerHoverProvider(MOJO, {
      async provideHover(model, position) {
        const hover = await engine.ask("hover", ...at(model, position)).catch(failed);
        if (!hover) return undefined;
        const contents = [codeBlock(hover.declarations.join("\n")), literalText(hover.documentation ?? "")];
        return { range: rangeOf(hover.location), contents };
      },
    }),

    languages.registerCompletionItemProvider(MOJO, {
      triggerCharacters: ["."],
      async provideCompletionItems(model, position) {
        const { startColumn } = model.getWordUntilPosition(position);
        const range = Range.fromPositions(position.with(undefined, startColumn), position);
        const found = (await engine.ask("completions", ...at(model, position)).catch(failed)) ?? [];
        const suggestions = found.map(({ name, kind, detail, documentation, import: needed }, rank) => ({
          label: { label: name, description: needed?.module },
          additionalTextEdits: needed && [{ range: rangeOf(needed.edit.location), text: needed.edit.text }],
          insertText: name,
          kind: languages.CompletionItemKind[kind === "keyword" ? "Keyword" : KINDS[kind]],
          sortText: String(rank).padStart(String(found.length).length, "0"),
          detail,
          documentation,
          range,
        }));
        return { suggestions };
      },
    }),

    languages.registerSignatureHelpProvider(MOJO, {
      signatureHelpTriggerCharacters: ["(", "[", ","],
      signatureHelpRetriggerCharacters: [")", "]"],
      async provideSignatureHelp(model, position) {
        const help = await engine.ask("signatureHelp", ...at(model, position)).catch(failed);
        if (!help) return undefined;
        const signatures = help.signatures.map(({ label, slots, activeSlot, documentation }) => ({
          label,
          documentation,
          parameters: slots.map(([start, end]): languages.ParameterInformation => ({ label: [start, end] })),
          activeParameter: activeSlot ?? slots.length,
        }));
        return { value: { signatures, activeSignature: help.activeSignature, activeParameter: 0 }, dispose() {} };
      },
    }),

    languages.registerDefinitionProvider(MOJO, {
      provideDefinition: (model, position) =>
        engine
          .ask("definitions", ...at(model, position))
          .then(withModels)
          .catch(failed),
    }),

    languages.registerReferenceProvider(MOJO, {
      provideReferences: (model, position) =>
        engine
          .ask("references", ...at(model, position))
          .then(withModels)
          .catch(failed),
    }),

    languages.registerRenameProvider(MOJO, {
      async provideRenameEdits(model, position, newName) {
        const rename = await engine.ask("rename", ...at(model, position), newName).catch(failed);
        return (
          rename && ("edits" in rename ? workspaceEditOf(rename.edits) : { edits: [], rejectReason: rename.refusal })
        );
      },
    }),

    languages.registerDocumentFormattingEditProvider(MOJO, {
      async provideDocumentFormattingEdits(model) {
        const text = await files.formatted(pathOf(model.uri), model.getValue());
        return text === undefined ? undefined : [{ range: model.getFullModelRange(), text }];
      },
    }),

    languages.registerDocumentSymbolProvider(MOJO, {
      async provideDocumentSymbols(model) {
        const outline = await engine.ask("outline", sources(), pathOf(model.uri)).catch(failed);
        return outline?.map(documentSymbol);
      },
    }),
  ];
}

function documentSymbol(item: OutlineItem): languages.DocumentSymbol {
  return {
    name: item.name,
    detail: item.detail ?? "",
    kind: languages.SymbolKind[item.kind === "keyword" ? "Key" : KINDS[item.kind]],
    tags: [],
    range: rangeOf(item.location),
    selectionRange: rangeOf(item.nameLocation),
    children: item.children.map(documentSymbol),
  };
}
