/** What the tour, the reference and the About pages do in the browser. They can be read without any of it. */

import { registerServiceWorker } from "../service-worker/register.ts";
import { recall, remember } from "../web-storage.ts";
import { checkExercises } from "./exercises.ts";
import { keepEdits } from "./kept-edits.ts";
import { startSearch } from "./search.ts";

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

followThemeChoice();
document.querySelectorAll<HTMLFormElement>(".search").forEach(startSearch);
void keepEdits();
checkExercises();
document.querySelector(".contents [aria-current]")?.scrollIntoView({ block: "nearest" });
void registerServiceWorker(new URL("..", location.href), { isolate: false });
