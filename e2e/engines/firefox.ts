/** Drives Firefox through Marionette, its built-in form of WebDriver, which needs no other program. */
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { findFirefox } from "../../scripts/browsers.js";
import { type Driver, endGroup, WINDOW } from "./driver.ts";

const PREFERENCES = {
  // Firefox picks a free port and writes it to the profile.
  "marionette.port": 0,
  // It would otherwise call its maker's services. Loopback needs no look-up.
  "network.dns.disabled": true,
};

type Reply = [kind: 1, id: number, error: { message: string } | null, result: { value?: unknown } | null];

export async function startFirefox(profile: string): Promise<Driver> {
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  const firefox = spawn(
    findFirefox() ?? "firefox",
    ["--headless", "--marionette", "--no-remote", "--profile", profile],
    {
      detached: true,
      stdio: "ignore",
      env: { ...process.env, HOME: profile },
    },
  );
  const quit = (): Promise<void> => endGroup(firefox);
  try {
    const port = (): number => Number(readFileSync(join(profile, "MarionetteActivePort"), "utf8"));
    await expect(() => expect(port()).toBeGreaterThan(0)).toPass({ intervals: [100], timeout: 60_000 });
    const send = connectTo(port());
    await send("NewSession", {});
    await send("SetWindowRect", WINDOW);
    return {
      navigate: (url) => send("Navigate", { url }),
      execute: (script, args) => send("ExecuteScript", { script, args }),
      perform: (actions) => send("PerformActions", { actions }),
      leader: firefox,
      quit,
    };
  } catch (error) {
    await quit();
    throw error;
  }
}

/** Each message is its length in bytes, a colon and JSON. The first is a greeting, which answers nothing. */
function connectTo(port: number): (command: string, parameters: object) => Promise<unknown> {
  const socket = connect(port, "127.0.0.1");
  const waiting = new Map<number, (reply: Reply) => void>();
  let lastId = 0;
  let unread = Buffer.alloc(0);
  socket.on("data", (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let colon = unread.indexOf(":"); colon >= 0; colon = unread.indexOf(":")) {
      const end = colon + 1 + Number(unread.toString("utf8", 0, colon));
      if (unread.length < end) return;
      const reply: Reply = JSON.parse(unread.toString("utf8", colon + 1, end));
      unread = unread.subarray(end);
      waiting.get(reply[1])?.(reply);
      waiting.delete(reply[1]);
    }
  });
  // An error closes the socket too.
  socket.on("error", () => {});
  socket.on("close", () => {
    for (const [id, settle] of waiting) settle([1, id, { message: "Firefox has gone" }, null]);
  });

  return async (command, parameters) => {
    const message = JSON.stringify([0, ++lastId, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await new Promise<Reply>((resolve) => waiting.set(lastId, resolve));
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  };
}
