import { highlight } from "../light-editor/highlight.ts";
import { escapeHtml } from "../link/escape.ts";

/** Text that is known to be HTML. Any other string is escaped on its way into a page. */
export class Markup {
  readonly html: string;

  constructor(html: string) {
    this.html = html;
  }
}

export type Content = string | Markup | false | undefined | readonly Content[];

export function html(literals: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(literals.map((literal, index) => literal + render(values[index])).join(""));
}

function render(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (typeof content === "string") return escapeHtml(content);
  return content ? content.map(render).join("") : "";
}

/** `linkFor` gives the address that explains a type, if there is one. */
export function highlighted(code: string, linkFor?: (type: string) => string | undefined): Markup {
  const lines = highlight(code).map((tokens) =>
    tokens.map(({ text, kind }) => {
      const address = kind === "type" && linkFor?.(text);
      if (address) return html`<a class="type" href="${address}">${text}</a>`;
      return kind ? html`<span class="${kind}">${text}</span>` : text;
    }),
  );
  return new Markup(lines.map(render).join("\n"));
}
