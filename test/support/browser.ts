import type { Browser } from "playwright-core";
import { PNG } from "pngjs";
import { afterAll, onTestFinished } from "vitest";
import { Compiler, loadProject, serve } from "../../dist/index.js";
import { launchBrowser } from "./launchBrowser.js";

export { launchBrowser };

/** Call it at the top of a test file. The file's tests share one browser, and each page ends with its test. */
export function useBrowser() {
  let browser: Promise<Browser> | undefined;
  afterAll(async () => (await browser)?.close());

  async function openPage(url: string) {
    const page = await (await (browser ??= launchBrowser())).newPage();
    onTestFinished(() => page.close());
    const logs: string[] = [];
    const errors: string[] = [];
    page.on("console", (message) =>
      (message.type() === "error" ? errors : logs).push(message.text().replace(/^%s /, "")),
    );
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.goto(url);
    return { page, logs, errors };
  }

  /** Serves a project, as `as3ts serve` does, and opens it. Coordinates are the stage's. */
  async function play(input: string, options = {}) {
    const server = await serve(() => new Compiler(loadProject(input, { ...options, runnable: true })), { port: 0 });
    onTestFinished(() => server.close());
    const opened = await openPage(server.url);
    const { page } = opened;
    await page.locator("#player[data-state=playing], #errors").waitFor({ state: "attached" });
    const stage = page.locator("#player canvas").first();
    return {
      ...opened,
      stage,
      click: (x: number, y: number) => stage.click({ position: { x, y } }),
      /** The colour on the screen, as 0xRRGGBB. */
      async pixel(x: number, y: number) {
        const { data, width } = PNG.sync.read(await stage.screenshot());
        return data.readUIntBE((y * width + x) * 4, 3);
      },
    };
  }

  return { openPage, play };
}
