/** Shows the outputs that came with a notebook. They are a stranger's text, and nothing in them runs. */
import { html } from "../output/dom.ts";
import { MAX_CHARACTERS, visibleLine } from "../output/text-queue.ts";
import { pictureInBundle } from "./data-url.ts";
import { type JsonObject, linesOf, objectOf, textOf } from "./notebook.ts";
import { htmlElement, markdownElement, type ProseContext } from "./prose.ts";

export function storedOutputElement(output: JsonObject, context: ProseContext): HTMLElement {
  switch (output.output_type) {
    case "stream":
      return textElement(textOf(output.text), output.name === "stderr" ? "stderr" : "");
    case "error": {
      const traceback = [output.traceback].flat().map(textOf).join("\n");
      return textElement(traceback || `${textOf(output.ename)}: ${textOf(output.evalue)}`, "stderr");
    }
    default:
      return bundleElement(objectOf(output.data), context);
  }
}

/** The richest form that can be shown. */
function bundleElement(bundle: JsonObject, context: ProseContext): HTMLElement {
  const plain = textOf(bundle["text/plain"]);
  const src = pictureInBundle(bundle);
  if (src) return Object.assign(html("img", "output-image"), { src, alt: plain || "Picture" });
  if ("text/markdown" in bundle) return markdownElement(textOf(bundle["text/markdown"]), context);
  const page = "text/html" in bundle ? htmlElement(textOf(bundle["text/html"]), context) : undefined;
  // HTML that is all script leaves nothing.
  if (page?.shadowRoot?.textContent.trim() || page?.shadowRoot?.querySelector("img")) return page;
  if ("text/plain" in bundle) return textElement(plain, "output-value");
  return html("div", "output-note", `This page does not show ${Object.keys(bundle).join(" or ") || "this output"}.`);
}

function textElement(text: string, className: string): HTMLElement {
  return html("div", className, linesOf(text.slice(-MAX_CHARACTERS)).map(visibleLine).join(""));
}
