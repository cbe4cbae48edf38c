import type { Command } from "commander";
import { builtSite } from "../built-site.ts";
import { copySite } from "../copy-site.ts";

export function register(cli: Command): void {
  cli
    .command("site")
    .description("copy the playground and embed.js into a docs project")
    .argument("<folder>", "a new folder that the project publishes as it is, such as docs/public/kindling")
    .action((folder: string) => {
      copySite(builtSite(), folder);
      process.stdout.write(
        `Copied the site to ${folder}. Add this to your pages, with the address at which that folder is published:\n\n` +
          '  <script src="/kindling/embed.js" defer></script>\n',
      );
    });
}
