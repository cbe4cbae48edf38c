import { once } from "node:events";
import { statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";

export interface ServeOptions {
  readonly headers?: Readonly<Record<string, string>>;
  /** The path under which the folder appears. It starts and ends with a slash. */
  readonly base?: string;
  /** Loopback unless given. */
  readonly host?: string;
  /** A free one unless given. */
  readonly port?: number;
}

export interface StaticServer {
  /** The folder's address, ending with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** A part that starts with a dot: a hidden file, or a way out of the folder. */
const PRIVATE_PATH = /(^|[/\\]|%2f|%5c)(\.|%2e)/i;

/** Serves a folder as a plain static host would. */
export async function serveFolder(folder: string, options: ServeOptions = {}): Promise<StaticServer> {
  const { headers = {}, base = "/", host = "127.0.0.1", port = 0 } = options;
  const serveFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const path = request.url?.startsWith(base) ? request.url.slice(base.length).replace(/\?.*/, "") : undefined;
    if (path === undefined || PRIVATE_PATH.test(path)) {
      response.writeHead(404).end();
    } else if (/[^/]$/.test(path) && isFolder(join(folder, path))) {
      // A page's relative addresses depend on the final slash.
      response.writeHead(302, { Location: `./${path.replace(/.*\//, "")}/` }).end();
    } else {
      request.url = `/${path}`;
      serveFile(request, response);
    }
  });
  await once(server.listen(port, host), "listening");
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}${base}`,
    async close(): Promise<void> {
      server.close();
      server.closeAllConnections();
      if (server.listening) await once(server, "close");
    },
  };
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
