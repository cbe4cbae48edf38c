/**
 * A stranger's Markdown and HTML, made harmless.
 *
 * Invariant: nothing in the result runs, fetches, submits or carries a style, and it lies in a shadow tree, where its
 * classes cannot borrow the look of the page's own controls.
 */
import DOMPurify from "dompurify";
import markdownIt from "markdown-it";
import { element, styledShadow } from "../dom.ts";
import highlightStyles from "../light-editor/highlight.css?inline";
import { highlight } from "../light-editor/highlight.ts";
import styles from "./prose.css?inline";

export interface ProseContext {
  /** Gives a `data:` address for a picture that the notebook or its project holds. */
  pictureAt(address: string): string | undefined;
  /** Follows a link to a heading of the notebook. */
  goToHeading(anchor: string): void;
}

const ALLOWED_TAGS =
  `a abbr b blockquote br caption center code dd del details div dl dt em figcaption figure h1 h2 h3 h4
  h5 h6 hr i img ins kbd li mark ol p pre q s samp small span strong sub summary sup table tbody td tfoot th thead tr u ul
  var`.split(/\s+/);
const ALLOWED_ATTR = "align alt class colspan height href open rowspan src start title width".split(" ");

const markdown = markdownIt({ html: true, linkify: true });

export function markdownElement(text: string, context: ProseContext): HTMLElement {
  const tokens = markdown.parse(text, {});
  // A table's columns are aligned by a style, which would be removed.
  for (const token of tokens) {
    const alignment = token.attrGet("style");
    if (alignment) token.attrSet("align", String(alignment).replace("text-align:", ""));
  }
  return htmlElement(markdown.renderer.render(tokens, markdown.options, {}), context);
}

export function htmlElement(html: string, context: ProseContext): HTMLElement {
  // The fragment belongs to a document that loads nothing.
  const content = DOMPurify.sanitize(html, {
    ALLOWED_TAGS,
    ALLOWED_ATTR,
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    ALLOWED_URI_REGEXP: /^(?:https?:|mailto:|attachment:|[^:]*(?:[/?#]|$))/i,
    RETURN_DOM_FRAGMENT: true,
  });
  for (const image of content.querySelectorAll("img")) placePicture(image, context);
  for (const link of content.querySelectorAll("a")) directLink(link, context);
  for (const code of content.querySelectorAll("pre > :is(.language-mojo, .language-python)")) colour(code);
  // These scroll by themselves, which a keyboard must be able to do.
  for (const wide of content.querySelectorAll<HTMLElement>("pre, table")) wide.tabIndex = 0;
  const host = element("div", { class: "prose" });
  styledShadow(host, styles, highlightStyles).append(content);
  return host;
}

/** Notebooks spell an anchor as Jupyter, GitHub or Quarto would, so only letters and digits count. */
export function findHeading(within: ParentNode, anchor: string): Element | undefined {
  const essence = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return [...within.querySelectorAll(".prose")]
    .flatMap(({ shadowRoot }) => [...(shadowRoot?.querySelectorAll("h1, h2, h3, h4, h5, h6") ?? [])])
    .find(({ textContent }) => essence(textContent) === essence(anchor));
}

/** Loading a picture from elsewhere would tell its host who reads the notebook, so it becomes a link. */
function placePicture(image: HTMLImageElement, { pictureAt }: ProseContext): void {
  const address = image.getAttribute("src") ?? "";
  const held = address.startsWith("data:image/") ? address : pictureAt(markdown.normalizeLinkText(address));
  if (held) {
    image.src = held;
    image.alt ||= "Picture";
  } else image.replaceWith(element("a", { href: address }, `Picture: ${image.alt || address}`));
}

function directLink(link: HTMLAnchorElement, { goToHeading }: ProseContext): void {
  const address = link.getAttribute("href") ?? "";
  if (/^(https?|mailto):/i.test(address)) {
    Object.assign(link, { target: "_blank", rel: "noopener noreferrer" });
  } else if (address.startsWith("#")) {
    // The page's own fragment names the project.
    link.setAttribute("href", "#");
    link.addEventListener("click", (event) => {
      event.preventDefault();
      goToHeading(markdown.normalizeLinkText(address.slice(1)));
    });
  } else link.removeAttribute("href");
}

function colour(code: Element): void {
  const lines = highlight(code.textContent.trimEnd());
  code.replaceChildren();
  for (const tokens of lines) {
    code.append(...tokens.map(({ text, kind }) => (kind ? element("span", { class: kind }, text) : text)), "\n");
  }
}
