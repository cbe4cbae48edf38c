import { statSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import { builtSite } from "../built-site.ts";
import { UsageError } from "../usage-error.ts";

interface ServeFlags {
  readonly port: number;
  readonly host: string;
}

export function register(cli: Command): void {
  cli
    .command("serve")
    .description("serve the playground, the tour and embed.js, with the headers that threads need")
    .argument("[folder]", "serve this folder instead, such as your built docs")
    .option("--port <number>", "0 picks a free one", parsePort, 8140)
    .option("--host <address>", "the address to listen on", "localhost")
    .action(serve);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("It must be from 0 to 65535.");
  return Number(text);
}

async function serve(folder: string = builtSite(), { port, host }: ServeFlags): Promise<void> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`there is no folder '${folder}'`);
  const [{ serveFolder }, { siteHeaders }] = await Promise.all([
    import("../static-server.ts"),
    import("../../web/service-worker/headers.ts"),
  ]);
  const server = await serveFolder(folder, { port, host, headers: siteHeaders }).catch(
    (error: NodeJS.ErrnoException) => {
      const reason = error.code === "EADDRINUSE" ? "it is in use; choose another with --port" : error.message;
      throw new UsageError(`cannot listen on port ${port}: ${reason}`);
    },
  );
  process.stdout.write(`Serving at ${server.url}\nPress Ctrl+C to stop.\n`);
}
