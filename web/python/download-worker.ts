/**
 * Downloads Python's files. A worker with an address does not inherit its page's content security policy,
 * so the policy need not list the host of the packages, and programs, which do inherit it, cannot reach that host.
 */
import { expose } from "comlink";
import { download } from "../../wasm-runtime/python/source.ts";

expose(download);
