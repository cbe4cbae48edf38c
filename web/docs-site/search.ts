/** The field in the header that finds a name of the library. */

import { element } from "../dom.ts";
import { fullName, type IndexedName, rankNames } from "./name-ranking.ts";

const MOST_RESULTS = 30;
const REFERENCE = new URL("../reference/", location.href);

export function startSearch(form: HTMLFormElement): void {
  const field = form.querySelector("input");
  const results = form.querySelector(".found");
  if (!field || !results) return;
  let index: Promise<IndexedName[] | undefined> | undefined;

  const show = async (): Promise<void> => {
    index ??= loadIndex(form.dataset.names ?? "");
    const names = await index;
    if (!names) index = undefined;
    const found = rankNames(names ?? [], field.value).slice(0, MOST_RESULTS);
    const excuse = names ? "No name matches." : "The list of names could not be downloaded.";
    if (field.value.trim() === "") results.replaceChildren();
    else
      results.replaceChildren(...(found.length > 0 ? found.map(resultOf) : [element("p", { role: "status" }, excuse)]));
  };

  const close = (): void => {
    field.value = "";
    results.replaceChildren();
  };

  form.hidden = false;
  field.addEventListener("focus", show);
  field.addEventListener("input", show);
  // Safari gives a pressed link no focus, and the list would close under the pointer.
  results.addEventListener("mousedown", (event) => event.preventDefault());
  results.addEventListener("click", () => setTimeout(close));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await show();
    results.querySelector("a")?.click();
  });
  form.addEventListener("keydown", (event) => {
    const stops = [...form.querySelectorAll<HTMLElement>("input, a")];
    const at = stops.findIndex((stop) => stop.matches(":focus"));
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Escape: 0 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    stops[next]?.focus();
    if (event.key === "Escape") close();
  });
  addEventListener("keydown", (event) => {
    const isTyping = event.composedPath()[0] instanceof HTMLInputElement;
    if (event.key !== "/" || event.ctrlKey || event.metaKey || isTyping) return;
    event.preventDefault();
    field.focus();
  });
}

function loadIndex(file: string): Promise<IndexedName[] | undefined> {
  return fetch(new URL(file, REFERENCE))
    .then((response) => response.json())
    .catch(() => undefined);
}

function resultOf(entry: IndexedName): HTMLElement {
  const detail = entry.module ? `${entry.kind} in ${entry.module}` : entry.kind;
  const href = new URL(entry.address, REFERENCE).href;
  return element("a", { href }, element("b", {}, fullName(entry)), " ", element("small", {}, detail));
}
