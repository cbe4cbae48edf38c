import markdownIt from "markdown-it";
import { type ExampleSource, parseSettings, readExample, type Settings } from "../../web/embed/example-source.ts";

export interface DocumentExample {
  readonly source: ExampleSource;
  /** Of its opening fence. */
  readonly line: number;
  /** The text of the `output` and `error` blocks that follow it. */
  readonly stated: { output?: string; error?: string };
}

/** With HTML on, an example that is commented out stays out. */
const markdown = markdownIt({ html: true });

/** The Mojo blocks of a document, in order, without those that opt out. */
export function examplesIn(text: string, inherited: Settings): DocumentExample[] {
  const examples: DocumentExample[] = [];
  let current: DocumentExample | undefined;
  for (const { type, info, content, map } of markdown.parse(text, {})) {
    if (type === "heading_open") current = undefined;
    if (type !== "fence") continue;

    // Generators differ on what may follow the language: a space, a comma, braces.
    const words = parseSettings(info);
    const [language] = words.keys();
    const result = (["output", "error"] as const).find((kind) => words.has(kind));
    if (language === "mojo") {
      const source = readExample(content, new Map([...inherited, ...words]));
      current = source.settings.has("ignore") ? undefined : { source, line: (map?.[0] ?? 0) + 1, stated: {} };
      if (current) examples.push(current);
    } else if (result && current) current.stated[result] ??= content;
    else current = undefined;
  }
  return examples;
}
