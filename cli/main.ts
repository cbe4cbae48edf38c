#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../package.json" with { type: "json" };
import * as build from "./commands/build.ts";
import * as check from "./commands/check.ts";
import * as format from "./commands/format.ts";
import * as run from "./commands/run.ts";
import * as serve from "./commands/serve.ts";
import * as site from "./commands/site.ts";
import * as test from "./commands/test.ts";
import * as upgrade from "./commands/upgrade.ts";
import { UsageError } from "./usage-error.ts";

/** Each loads what it needs only when it is chosen, as start-up time is part of every run. */
const COMMANDS = [run, check, format, upgrade, build, test, serve, site];
const WRONG_USAGE = 2;

const cli = new Command("kindling")
  .description("Compiles Mojo to WebAssembly and runs it. `kindling FILE` is short for `kindling run FILE`.")
  .version(version, "-v, --version")
  .enablePositionalOptions()
  .showHelpAfterError("Try `kindling --help`.")
  .exitOverride();
for (const command of COMMANDS) command.register(cli);

/** Commander's own default command would take a `--help` that is meant for the program. */
function withCommand(args: string[]): string[] {
  const known = ["help", "-h", "--help", "-v", "--version", ...cli.commands.map((command) => command.name())];
  return args.length === 0 || known.includes(args[0]) ? args : ["run", ...args];
}

try {
  await cli.parseAsync(withCommand(process.argv.slice(2)), { from: "user" });
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  else {
    const isUsage = error instanceof UsageError;
    const message = error instanceof Error ? error.message : String(error);
    process.stderr.write(`kindling: ${isUsage ? "" : "internal error: "}${message}\n`);
    if (process.env.KINDLING_DEBUG) console.error(error);
    process.exitCode = isUsage ? WRONG_USAGE : 1;
  }
}
