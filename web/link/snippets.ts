/** The forms in which a project can be pasted elsewhere. */
import { isCode, parseNotebook, sourceOf } from "../notebook/notebook.ts";
import { DEFAULT_ENTRY, isMojoPath, isNotebookPath, type Project } from "../project/project.ts";
import { escapeHtml, markdownCode, markdownFence } from "./escape.ts";
import { encodeLink } from "./link.ts";

export interface Snippets {
  readonly link: string;
  readonly markdown: string;
  /** Absent for a notebook, which the light editor cannot show. */
  readonly iframe: string | undefined;
  /** Absent for a notebook too, and for binary files, which HTML cannot hold. */
  readonly script: string | undefined;
}

type TextFile = readonly [path: string, text: string];

export function snippetsFor(project: Project, siteUrl: URL, title?: string): Snippets {
  const fragment = encodeLink(project, title);
  const link = new URL(fragment, siteUrl).href;
  const texts = Object.entries(project.files).flatMap(([path, content]): TextFile[] =>
    typeof content === "string" ? [[path, content]] : [],
  );
  const isEmbeddable = isMojoPath(project.entry);
  const fitsHtml = isEmbeddable && texts.length === Object.keys(project.files).length;
  return {
    link,
    markdown: markdownSnippet(texts, link),
    iframe: isEmbeddable ? iframeSnippet(project, new URL(`embed/${fragment}`, siteUrl)) : undefined,
    script: fitsHtml ? scriptSnippet(project, texts, new URL("embed.js", siteUrl)) : undefined,
  };
}

function markdownSnippet(files: readonly TextFile[], link: string): string {
  const blocks = files.map(([path, text]) => {
    const cells = isNotebookPath(path) ? parseNotebook(text)?.cells : undefined;
    const block = cells
      ? markdownFence(
          cells
            .filter(isCode)
            .map((cell) => `# %%\n${sourceOf(cell)}`)
            .join("\n"),
          "mojo",
        )
      : markdownFence(text, languageOf(path));
    return files.length === 1 ? block : `${markdownCode(path)}\n\n${block}`;
  });
  return `${[...blocks, `[Run it in Kindling](<${link}>)`].join("\n\n")}\n`;
}

function languageOf(path: string): string {
  if (isMojoPath(path)) return "mojo";
  return path.endsWith(".py") ? "python" : "text";
}

function iframeSnippet({ files, entry }: Project, page: URL): string {
  const lineCount = String(files[entry]).split("\n").length;
  const height = Math.min(640, 200 + 21 * lineCount);
  return [
    `<iframe src="${escapeHtml(page.href)}"`,
    `  title="Mojo example" width="100%" height="${height}" style="border: 0" loading="lazy"`,
    '  allow="cross-origin-isolated *; clipboard-write"></iframe>\n',
  ].join("\n");
}

function scriptSnippet(project: Project, files: readonly TextFile[], script: URL): string {
  const attributes = [
    project.entry !== DEFAULT_ENTRY && attribute("entry", project.entry),
    project.edition !== "auto" && attribute("edition", project.edition),
    project.args.length > 0 && attribute("args", JSON.stringify(project.args)),
    project.stdin !== "" && attribute("stdin", project.stdin),
    project.checked && " checked",
  ].filter(Boolean);
  const blocks = files.map(([path, text]) => {
    const [pre, code] =
      path === project.entry ? ["", ' class="language-mojo"'] : [` hidden${attribute("data-file", path)}`, ""];
    return `<pre${pre}><code${code}>${escapeHtml(text)}</code></pre>`;
  });
  const snippet = [
    `<script${attribute("src", script.href)} defer></script>`,
    `<kindling-example${attributes.join("")}>`,
    ...blocks,
    "</kindling-example>\n",
  ].join("\n");
  // In a Markdown page, a blank line would end the HTML.
  return snippet.replace(/\n(?=[ \t\r]*\n)/g, "&#10;");
}

function attribute(name: string, value: string): string {
  return ` ${name}="${escapeHtml(value)}"`;
}
