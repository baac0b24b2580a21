import { symlinkSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { Compiler, loadProject, serve } from "../../dist/index.js";
import { useBrowser } from "../support/browser.js";
import { folderWith, writeTree } from "../support/built.js";

const square = (color: string) => `package {
  import flash.display.Sprite;
  import flash.events.MouseEvent;
  [SWF(width="200", height="100", backgroundColor="#0000ff")]
  public class Main extends Sprite {
    public function Main() {
      graphics.beginFill(${color});
      graphics.drawRect(0, 0, 50, 50);
      stage.addEventListener(MouseEvent.CLICK, function (e:MouseEvent):void { trace("click", e.stageX, e.stageY); });
    }
  }
}`;

describe("the server", () => {
  async function start() {
    const root = folderWith({
      "outside.txt": "outside",
      "game/Main.as": square("0"),
      "game/Data/Level 1.xml": "<level/>",
      "game/.env": "hidden",
    });
    symlinkSync(join(root, "outside.txt"), join(root, "game/link.txt"));
    const server = await serve(() => new Compiler(loadProject(join(root, "game"))), { port: 0 });
    onTestFinished(() => server.close());
    const { hostname, port } = new URL(server.url);
    // fetch would tidy the paths up before sending them.
    const statusOf = (path: string, headers = {}) =>
      new Promise((resolve) =>
        get({ hostname, port, path, headers }, (response) => resolve(response.resume().statusCode)),
      );
    return { url: server.url, hostname, statusOf };
  }

  test("listens on loopback, and serves data files whatever their letter case", async () => {
    const { url, hostname } = await start();
    expect(hostname).toBe("127.0.0.1");
    expect(await (await fetch(`${url}data/level%201.xml?nocache=1`)).text()).toBe("<level/>");
  });

  test("serves source maps that hold the AS3", async () => {
    const { url } = await start();
    const map = await (await fetch(`${url}@as3ts/program/Main.js.map`)).json();
    expect(map).toMatchObject({ sources: ["Main.as"], sourcesContent: [square("0")] });
  });

  test("serves nothing outside the project, and nothing hidden", async () => {
    const { statusOf } = await start();
    const paths = ["/../outside.txt", "/..%2foutside.txt", "/..%5coutside.txt", "/link.txt", "/.env", "/Data"];
    for (const path of [...paths, "/@as3ts/runtime/../../package.json", "/%00"])
      expect(await statusOf(path), path).toBe(404);
    expect(await statusOf("/%")).toBe(400);
    expect(await statusOf("/Main.as")).toBe(200);
    expect(await statusOf("/Main.as", { host: "another-site.invalid" })).toBe(403);
  });
});

describe("the page", () => {
  const { play } = useBrowser();

  test("plays, reloads on a change, shows errors as text, and recovers", async () => {
    const root = folderWith({ "Main.as": square("0xff0000") });
    const { page, pixel, click, logs, errors } = await play(root);
    const patient = { timeout: 30_000 };
    await expect.poll(() => pixel(10, 10), patient).toBe(0xff0000);
    expect(await pixel(190, 90)).toBe(0x0000ff);
    await click(120, 30);
    await expect.poll(() => logs, patient).toContain("click 120 30");

    writeTree(root, { "Main.as": square('nowhere("</pre><img src=x>")') });
    const shown = await page.locator("#errors").textContent();
    expect(shown).toContain("Main.as:7:26");
    expect(shown).toContain("</pre><img src=x>");
    expect(await page.locator("img").count()).toBe(0);

    writeTree(root, { "Main.as": square("0x00ff00") });
    await expect.poll(() => pixel(10, 10), patient).toBe(0x00ff00);
    expect(errors).toEqual([]);
  });
});
