import { type Command, Option } from "commander";
import type { Edition } from "../compiler/api.ts";
import { EDITIONS } from "../compiler/dialects/api.ts";

/** What every command that reads a program takes. */
export interface ProjectFlags {
  readonly edition?: Edition;
  readonly define?: Readonly<Record<string, string>>;
  readonly include?: readonly string[];
}

export function withEditionFlag(command: Command): Command {
  return command.addOption(new Option("--edition <edition>", "which Mojo the program is written in").choices(EDITIONS));
}

export function withProjectFlags(command: Command): Command {
  return withEditionFlag(command)
    .option("-D, --define <name[=value]>", "set a value for sys.param_env (repeatable)", addDefine)
    .option("-I, --include <folder>", "also look here for imports (repeatable)", addFolder);
}

function addDefine(text: string, defines: Record<string, string> = {}): Record<string, string> {
  const [name, ...value] = text.split("=");
  return { ...defines, [name]: value.join("=") };
}

function addFolder(folder: string, folders: string[] = []): string[] {
  return [...folders, folder];
}
