/** `embed.js`: makes the Mojo blocks of any page runnable. */
import { EXAMPLE_TAG, ExampleElement } from "./example-element.ts";
import { parseSettings } from "./example-source.ts";
import { watchPage } from "./page-watcher.ts";

// Some sites run their scripts again on every navigation, and a page may hold several pasted snippets.
if (!customElements.get(EXAMPLE_TAG)) {
  customElements.define(EXAMPLE_TAG, ExampleElement);
  watchPage(parseSettings(document.currentScript?.dataset.kindling ?? ""));
}
