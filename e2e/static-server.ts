import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export interface ServeOptions {
  readonly headers?: Readonly<Record<string, string>>;
  /** The path under which the folder appears. It starts and ends with a slash. */
  readonly base?: string;
  /** A free one unless given. */
  readonly port?: number;
}

export interface StaticServer {
  /** The folder's address, ending with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a folder on loopback, as a plain static host would. */
export async function serveFolder(folder: string, options: ServeOptions = {}): Promise<StaticServer> {
  const { headers = {}, base = "/", port = 0 } = options;
  const serveFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (!request.url?.startsWith(base)) {
      response.writeHead(404).end();
      return;
    }
    request.url = request.url.slice(base.length - 1);
    serveFile(request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    async close(): Promise<void> {
      server.close();
      server.closeAllConnections();
      if (server.listening) await once(server, "close");
    },
  };
}
