import { effect } from "@preact/signals";
import { render } from "preact";
import { registerServiceWorker } from "../service-worker/register.ts";
import { App } from "./components/app.tsx";
import { createPlayground, type Playground } from "./playground.ts";
import { SITE_URL } from "./state/address.ts";
import { createNotices } from "./state/notices.ts";
import { loadPreferences } from "./state/preferences.ts";

/** How long a run that waited for the compiler has the machine to itself. */
const FIRST_RUN_MILLISECONDS = 1000;

async function start(): Promise<void> {
  const preferences = loadPreferences();
  effect(() => {
    document.documentElement.style.colorScheme = preferences.isDark.value ? "dark" : "light";
    document.documentElement.style.setProperty("--code-size", `${preferences.fontSize.value}px`);
  });
  let onStarted = (): void => {};
  await registerServiceWorker(SITE_URL, { started: new Promise<void>((resolve) => (onStarted = resolve)) });
  const playground = await createPlayground(preferences, createNotices());
  playground.loading.state.subscribe((state) => state === "ready" && setTimeout(onStarted, FIRST_RUN_MILLISECONDS));
  bindShortcuts(playground);
  effect(() => {
    document.title = `${playground.workspace.work.value.title} · Kindling`;
  });
  const page = document.createElement("div");
  page.className = "page";
  document.querySelector(".splash")?.replaceWith(page);
  render(<App playground={playground} />, page);
}

/** Caught on the way down, so that they work whatever has the focus. */
function bindShortcuts(playground: Playground): void {
  function onKeyDown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    if (event.key === "Enter" && event.shiftKey) playground.running.stop();
    // A notebook's cell runs itself.
    else if (event.key === "Enter" && !(event.target instanceof Element && event.target.closest(".cell")))
      playground.run();
    // Work saves itself. Habit should not bring up the browser's dialog for saving the page.
    else if (event.key === "s") playground.projects.autosave.keep();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
  addEventListener("keydown", onKeyDown, { capture: true });
}

start();
