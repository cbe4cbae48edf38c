/** Keeps what the reader types into a page's examples, in this browser. */

import { recall, remember } from "../web-storage.ts";

interface Example extends HTMLElement {
  code: string;
}

const EXAMPLE_TAG = "kindling-example";
/** Each edit is kept beside the code that it changed, so it never lands in an example that has been rewritten. */
type Edit = readonly [original: string, edited: string];

export async function keepEdits(): Promise<void> {
  const name = `edits:${location.pathname.replace(/(index)?(\.html)?$/, "")}`;
  const originals = new WeakMap<Example, string>();

  function storedEdits(): Map<string, string> {
    const stored = recall("localStorage", name);
    return new Map(Array.isArray(stored) ? stored.filter(isEdit) : []);
  }

  function save(example: Example, original: string): void {
    const edits = storedEdits();
    if (example.code === original) edits.delete(original);
    else edits.set(original, example.code);
    remember("localStorage", name, [...edits]);
  }

  function adoptExamples(): void {
    for (const example of document.querySelectorAll<Example>(EXAMPLE_TAG)) {
      if (originals.has(example)) continue;
      const original = example.code;
      originals.set(example, original);
      const edited = storedEdits().get(original);
      if (edited !== undefined) example.code = edited;
      example.addEventListener("input", () => save(example, original));
      // Reset changes the code without an `input` event, and sets the state.
      new MutationObserver(() => save(example, original)).observe(example, { attributeFilter: ["state"] });
    }
  }

  await customElements.whenDefined(EXAMPLE_TAG);
  new MutationObserver(adoptExamples).observe(document.body, { childList: true, subtree: true });
  adoptExamples();
}

function isEdit(value: unknown): value is Edit {
  return Array.isArray(value) && value.length === 2 && value.every((text) => typeof text === "string");
}
