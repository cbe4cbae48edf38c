/** What a host needs to know of editions before it loads the compiler. */
export { DEFAULT_EDITION, EDITIONS } from "./editions.ts";
