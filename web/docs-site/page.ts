/** What the tour, the reference and the About pages do in the browser. They can be read without any of it. */

import { registerServiceWorker } from "../service-worker/register.ts";
import { recall, remember } from "../web-storage.ts";

const root = document.documentElement;

function followThemeChoice(): void {
  const chosen = recall("localStorage", "theme");
  if (chosen === "light" || chosen === "dark") root.style.colorScheme = chosen;
  document.querySelector("#theme")?.addEventListener("click", () => {
    const systemTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const theme = (root.style.colorScheme || systemTheme) === "dark" ? "light" : "dark";
    root.style.colorScheme = theme;
    remember("localStorage", "theme", theme === systemTheme ? null : theme);
  });
}

/** Members are too many to list unasked, so they show only when they match. */
function filterNames(field: HTMLInputElement): void {
  const query = field.value.trim().toLowerCase();
  for (const section of document.querySelectorAll<HTMLElement>(".module")) {
    const names = [...section.querySelectorAll<HTMLElement>("li")];
    for (const name of names) {
      name.hidden = query === "" ? name.matches(".member") : !name.textContent.toLowerCase().includes(query);
    }
    section.hidden = names.every((name) => name.hidden);
  }
}

followThemeChoice();
const filter = document.querySelector<HTMLInputElement>("#filter");
filter?.addEventListener("input", () => filterNames(filter));
document.querySelector(".contents [aria-current]")?.scrollIntoView({ block: "nearest" });
void registerServiceWorker(new URL("..", location.href), { isolate: false });
