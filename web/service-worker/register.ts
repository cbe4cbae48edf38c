import { KEEP_OFFLINE } from "./release.ts";

export interface RegisterOptions {
  /** Whether to store the whole site for offline use. An embed should not spend its reader's data on that. */
  readonly offline?: boolean;
  /** Storing waits for this, so that it does not compete with the page's own start. */
  readonly started?: Promise<unknown>;
  /** Whether this page needs isolation, and so may be reloaded for it. */
  readonly isolate?: boolean;
}

/** A slow worker must not hold the page up for long. Without it the page runs, on one thread. */
const PATIENCE_MILLISECONDS = 3000;
const RELOADED = "kindling:reloaded-for-isolation";

/**
 * Makes the site work offline and, on a host that sends no isolation headers, reloads the page once so that the
 * service worker can add them. Await it before starting the page: it does not settle when a reload is under way.
 */
export async function registerServiceWorker(siteUrl: URL, options: RegisterOptions = {}): Promise<void> {
  const { offline = true, isolate = true, started } = options;
  if (import.meta.env.DEV) return;
  const active = activate(siteUrl);
  if (offline) void Promise.all([active, started]).then(([worker]) => worker && keepOffline(worker));
  if (!isolate || !mayReloadForIsolation()) return;

  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  if ((await Promise.race([active, timeout])) === undefined) return;
  sessionStorage.setItem(RELOADED, location.pathname);
  location.reload();
  await new Promise(() => {});
}

/** Gives `undefined` where service workers are missing or blocked, as in some private windows. */
async function activate(siteUrl: URL): Promise<ServiceWorker | undefined> {
  try {
    await navigator.serviceWorker.register(new URL("sw.js", siteUrl));
    return (await navigator.serviceWorker.ready).active ?? undefined;
  } catch {
    return undefined;
  }
}

/** The worker that is active now may be about to give way to a newer release's. */
function keepOffline(active: ServiceWorker): void {
  const { serviceWorker } = navigator;
  (serviceWorker.controller ?? active).postMessage(KEEP_OFFLINE);
  serviceWorker.addEventListener("controllerchange", () => serviceWorker.controller?.postMessage(KEEP_OFFLINE));
}

/** Never twice in a row, and not when the page already came through the service worker. */
function mayReloadForIsolation(): boolean {
  try {
    const justReloaded = sessionStorage.getItem(RELOADED) === location.pathname;
    sessionStorage.removeItem(RELOADED);
    return !crossOriginIsolated && !justReloaded && navigator.serviceWorker.controller === null;
  } catch {
    return false;
  }
}
