import { element, styledShadow } from "../dom.ts";
import { contentBytes, type Project } from "../project/project.ts";
import { MAX_LINK_CONTENT_BYTES } from "./link.ts";
import { serializeProject } from "./payload.ts";
import styles from "./share-dialog.css?inline";
import { type Snippets, snippetsFor } from "./snippets.ts";

export interface ShareOptions {
  /** The folder that holds the playground and `embed.js`. */
  readonly siteUrl: URL;
  readonly title: string;
  readonly onDownloadZip: () => void;
}

/** The message limit of the strictest common chat programs. */
const SAFE_LINK_LENGTH = 2000;
/** Chromium refuses to navigate to anything longer. */
const MAX_LINK_LENGTH = 2 * 1024 * 1024;

const FORMS: readonly (readonly [keyof Snippets, name: string, hint: string])[] = [
  ["link", "Link", "The whole project is in the link. Nothing is uploaded."],
  ["markdown", "Markdown", "The code and a link that runs it, for a bug report or a forum."],
  ["iframe", "Iframe", "A runnable example, for pages that allow no scripts."],
  ["script", "Script", "A runnable example that takes on your page's look."],
];

/** Copies the project's link and shows the other ways to pass it on. Call it from a click, as the clipboard demands. */
export function share(project: Project, options: ShareOptions): void {
  const opener = document.activeElement;
  const popover = element("div", { popover: "auto", role: "dialog", "aria-label": "Pass this project on" });
  const status = element("p", { role: "status" });
  const close = element("button", { class: "close", "aria-label": "Close" }, "×");
  close.addEventListener("click", () => popover.hidePopover());
  popover.addEventListener("toggle", () => {
    if (popover.matches(":popover-open")) return;
    popover.remove();
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  });
  const root = styledShadow(popover, styles);
  root.append(element("header", {}, status, close));
  document.body.append(popover);
  popover.showPopover();

  const snippets = shareableSnippets(project, options);
  if (snippets === undefined) {
    status.textContent = "No link was made";
    root.append(zipOffer("This project is too large for a link.", options));
    close.focus();
    return;
  }
  root.append(...snippetPicker(snippets, status));
  if (snippets.link.length > SAFE_LINK_LENGTH) {
    const length = snippets.link.length.toLocaleString("en");
    root.append(zipOffer(`This link has ${length} characters. Chat and mail programs may cut it short.`, options));
  }
  root.querySelector("input")?.focus();
  void copy(snippets.link, "Link", status);
}

function shareableSnippets(project: Project, { siteUrl, title }: ShareOptions): Snippets | undefined {
  if (contentBytes(serializeProject(project, title)).length > MAX_LINK_CONTENT_BYTES) return undefined;
  const snippets = snippetsFor(project, siteUrl, title);
  return snippets.link.length > MAX_LINK_LENGTH ? undefined : snippets;
}

function snippetPicker(snippets: Snippets, status: HTMLElement): HTMLElement[] {
  const text = element("textarea", { readonly: "", rows: "5", spellcheck: "false", "aria-label": "Text to copy" });
  const hint = element("p");
  const copyButton = element("button", { class: "primary" }, "Copy");
  text.addEventListener("focus", () => text.select());

  const choices = FORMS.flatMap(([form, name, description]) => {
    const snippet = snippets[form];
    if (snippet === undefined) return [];
    const choose = (): void => {
      text.value = snippet;
      hint.textContent = description;
      copyButton.onclick = () => copy(snippet, name, status);
    };
    const radio = element("input", { type: "radio", name: "form" });
    radio.addEventListener("change", choose);
    radio.checked = form === "link";
    if (radio.checked) choose();
    return [element("label", {}, radio, name)];
  });
  return [
    element("div", { role: "radiogroup", "aria-label": "Form" }, ...choices),
    text,
    element("footer", {}, hint, copyButton),
  ];
}

function zipOffer(reason: string, { onDownloadZip }: ShareOptions): HTMLElement {
  const download = element("button", {}, "Download zip");
  download.addEventListener("click", onDownloadZip);
  return element("footer", { class: "warning", role: "alert" }, element("p", {}, reason), download);
}

async function copy(text: string, name: string, status: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = `${name} copied`;
  } catch {
    status.textContent = "The browser would not copy. Select the text below instead.";
  }
}
