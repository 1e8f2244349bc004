// The little of WebDriver that the smoke test uses. Playwright and Puppeteer cannot drive Debian's WebKit.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

export const KEYS = { escape: "\uE00C", left: "\uE012" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Repeats `attempt` until it does not throw, for at most twenty seconds. */
export async function eventually(attempt) {
  for (const deadline = Date.now() + 20_000; ; await pause(100)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export async function startWebKit() {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  process.once("exit", () => driver.kill());
  driver.unref();
  await eventually(() => send("GET", "/status"));
  const { sessionId, capabilities } = await send("POST", "/session", { capabilities: {} });
  const command = (name, body = {}) => send("POST", `/session/${sessionId}/${name}`, body);
  await command("window/rect", { width: 1280, height: 1000 });

  return {
    version: capabilities.browserVersion,
    async open(url) {
      await command("url", { url: "about:blank" });
      await command("url", { url });
    },
    /** Calls a function in the page, with the element's shadow root before `args`. */
    run: (action, ...args) =>
      command("execute/sync", {
        script: `return (${action})(document.querySelector("kmp-validator").shadowRoot, ...arguments)`,
        args,
      }),
    type(text) {
      const actions = [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
      return command("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    screenshot: async () => Buffer.from(await send("GET", `/session/${sessionId}/screenshot`), "base64"),
    close: () => send("DELETE", `/session/${sessionId}`),
  };
}
