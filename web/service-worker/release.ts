/** One build of the site, as the service worker knows it: each file's content hash, by path. */
export interface Release {
  /** What the playground needs to work offline. */
  readonly core: Readonly<Record<string, string>>;
  /** Large and seldom needed: kept once it has been fetched. */
  readonly onDemand: Readonly<Record<string, string>>;
}

/** The message with which a page asks for the whole release to be stored. */
export const KEEP_OFFLINE = "keep-offline";
