/**
 * The service worker: it adds the isolation headers that a host may lack, and keeps the site for offline use.
 *
 * Online, a page always comes from the network, so a visitor gets a new release at once. The stored release is
 * replaced only when its successor is stored whole and no other tab may still need it.
 */
import { siteHeaders } from "./headers.ts";
import { KEEP_OFFLINE, type Release } from "./release.ts";
import type { ServiceWorkerScope } from "./scope.ts";

declare const self: ServiceWorkerScope;
/** Filled in by the build. It makes each release's worker differ, which is how browsers notice an update. */
declare const RELEASE: Release;

const { scope } = self.registration;
/** Several copies of the site may share an origin. */
const CACHE_NAME = `kindling:${scope}`;
const release = RELEASE;
const revisions = new Map(Object.entries({ ...release.core, ...release.onDemand }));

let storing: Promise<void> | undefined;

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(Promise.allSettled([prune(), self.clients.claim()])));
self.addEventListener("message", (event) => {
  if (event.data !== KEEP_OFFLINE) return;
  storing ??= storeCore().finally(() => (storing = undefined));
  event.waitUntil(storing);
});
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  event.respondWith(respond(request, (work) => event.waitUntil(work)).then(withSiteHeaders));
});

/** A first install stores nothing, because the page may be waiting to reload. A failure leaves the old release. */
async function install(): Promise<void> {
  if (await stored("index.html", { ignoreSearch: true })) await storeCore();
  const windows = await self.clients.matchAll({ includeUncontrolled: true });
  if (windows.filter((client) => client.url.startsWith(scope)).length <= 1) await self.skipWaiting();
}

/** Files that the last release shared are already there. The playground's page goes last, as the mark of success. */
async function storeCore(): Promise<void> {
  const store = async (path: string): Promise<void> => {
    if (await stored(path)) return;
    const response = await fetch(new URL(path, scope), { cache: isImmutable(path) ? "default" : "no-cache" });
    if (!response.ok) throw new Error(`${path} could not be stored: status ${response.status}`);
    await keep(path, response);
  };
  await Promise.all(Object.keys(release.core).flatMap((path) => (path === "index.html" ? [] : store(path))));
  await store("index.html");
}

async function prune(): Promise<void> {
  const cache = await caches.open(CACHE_NAME);
  const current = new Set([...revisions.keys()].map(cacheKey));
  const stale = (await cache.keys()).filter((request) => !current.has(request.url));
  await Promise.all(stale.map((request) => cache.delete(request)));
}

async function respond(request: Request, inBackground: (work: Promise<unknown>) => void): Promise<Response> {
  const path = pathOf(request);
  const copy = revisions.has(path) ? await stored(path) : undefined;
  if (copy && isImmutable(path)) return copy;
  try {
    const response = await fetch(request);
    if (copy && response.status >= 500) return copy;
    if (!copy && response.status === 200 && (path in release.onDemand || (isImmutable(path) && revisions.has(path)))) {
      inBackground(keep(path, response.clone()));
    }
    return response;
  } catch {
    return copy ?? Response.error();
  }
}

function pathOf(request: Request): string {
  const path = new URL(request.url).pathname.slice(new URL(scope).pathname.length);
  const candidates = [`${path}index.html`, `${path}.html`];
  return candidates.find((candidate) => revisions.has(candidate)) ?? path;
}

/** The bundler puts a hash of the content in these names. */
function isImmutable(path: string): boolean {
  return path.startsWith("assets/");
}

function cacheKey(path: string): string {
  return new URL(`${path}?revision=${revisions.get(path)}`, scope).href;
}

/** A store that is full or blocked must not take the online site down with it. */
function stored(path: string, options?: CacheQueryOptions): Promise<Response | undefined> {
  return caches.match(cacheKey(path), { cacheName: CACHE_NAME, ignoreVary: true, ...options }).catch(() => undefined);
}

async function keep(path: string, response: Response): Promise<void> {
  await (await caches.open(CACHE_NAME)).put(cacheKey(path), response);
}

function withSiteHeaders(response: Response): Response {
  // Network errors and redirects are opaque, and must pass as they are.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(siteHeaders)) headers.set(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}
