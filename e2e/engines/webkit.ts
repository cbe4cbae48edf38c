/** Drives WebKitGTK, a port of Safari's engine, through its WebDriver server. It has no headless mode. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect } from "@playwright/test";
import { findWebKitDriver } from "../../scripts/browsers.js";
import { type Driver, endGroup, WINDOW } from "./driver.ts";

export async function startWebKit(home: string): Promise<Driver> {
  // The screen picks a free number, and prints it when it is ready.
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", `${WINDOW.width}x${WINDOW.height}x24`], {
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const display = `:${Number(await once(screen.stdout, "data"))}`;
  const port = await freePort();
  const server = spawn(findWebKitDriver() ?? "WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], {
    detached: true,
    stdio: "ignore",
    env: {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: display,
      // Safari gives an isolated page shared memory. This port must be told to.
      JSC_useSharedArrayBuffer: "1",
      // Compositing without a graphics card takes half a core.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  const quit = async (): Promise<void> => {
    await endGroup(server);
    await endGroup(screen);
  };

  const send = async (path: string, body?: object): Promise<unknown> => {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => send("status")).toPass({ intervals: [100], timeout: 60_000 });
    const { sessionId } = (await send("session", { capabilities: {} })) as { sessionId: string };
    const session = `session/${sessionId}`;
    return {
      navigate: (url) => send(`${session}/url`, { url }),
      execute: (script, args) => send(`${session}/execute/sync`, { script, args }),
      perform: (actions) => send(`${session}/actions`, { actions }),
      leader: server,
      quit,
    };
  } catch (error) {
    await quit();
    throw error;
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
