/**
 * The few WebDriver commands that the short suite needs. Playwright drives only its own builds of Firefox and WebKit,
 * and these are the ones that people have.
 */
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";

export interface Driver {
  navigate(url: string): Promise<unknown>;
  /** `script` is the body of a function. A promise that it returns is awaited. */
  execute(script: string, args: readonly unknown[]): Promise<unknown>;
  /** Takes WebDriver's input sources, each with its actions. */
  perform(actions: readonly object[]): Promise<unknown>;
  /** The process that leads the browser's group. */
  readonly leader: ChildProcess;
  quit(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 800 } as const;

/** How many of the group's threads are computing or waiting for a core, according to Linux. */
export function busyThreadsIn(leader: ChildProcess): number {
  const threads = readdirSync("/proc")
    .filter(Number)
    .flatMap((pid) => {
      try {
        return readdirSync(`/proc/${pid}/task`).map((id) => readFileSync(`/proc/${pid}/task/${id}/stat`, "utf8"));
      } catch {
        // It has just ended.
        return [];
      }
    });
  return threads.filter((line) => {
    const [state, , group] = line.slice(line.lastIndexOf(")") + 2).split(" ");
    return state === "R" && Number(group) === leader.pid;
  }).length;
}

/** For a process that was spawned `detached`: ends it along with those that it started. */
export async function endGroup(leader: ChildProcess): Promise<void> {
  if (leader.pid === undefined || leader.exitCode !== null || leader.signalCode !== null) return;
  process.kill(-leader.pid);
  await once(leader, "exit");
}
