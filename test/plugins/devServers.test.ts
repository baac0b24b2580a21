import { eachMapping, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { as3ts } from "../support/built.js";
import { bundlers, example } from "./bundlers.js";

const { openPage } = useBrowser();
const patiently = { timeout: 60_000 };

/** The page's scripts as Chromium's debugger sees them, each with its source map. */
async function debuggerOf(page) {
  const session = await page.context().newCDPSession(page);
  const scripts: any[] = [];
  session.on("Debugger.scriptParsed", (script) => scripts.push(script));
  await session.send("Debugger.enable");
  await session.send("Runtime.enable");
  async function mapOf({ url, sourceMapURL }) {
    return new TraceMap(await (await fetch(new URL(sourceMapURL, url))).json());
  }
  return {
    session,
    async original({ scriptId, lineNumber, columnNumber }) {
      const map = await mapOf(scripts.find((script) => script.scriptId === scriptId));
      const { source, line } = originalPositionFor(map, { line: lineNumber + 1, column: columnNumber });
      return `${/\w+\.as/.exec(source!)}:${line}`;
    },
    async breakAt(file: string, line: number) {
      for (const script of scripts.filter(
        ({ url, sourceMapURL }) => sourceMapURL && (url.includes(file) || url.endsWith("/main.js")),
      )) {
        const places: object[] = [];
        eachMapping(await mapOf(script), ({ source, originalLine, generatedLine, generatedColumn }) => {
          if (!source?.includes(file) || originalLine !== line) return;
          places.push({ scriptId: script.scriptId, lineNumber: generatedLine - 1, columnNumber: generatedColumn });
        });
        if (places.length > 0) return session.send("Debugger.setBreakpoint", { location: places[0] });
      }
      throw new Error(`No source map has ${file}:${line}`);
    },
    next: (event: string) => new Promise<any>((resolve) => session.once(event, resolve)),
  };
}

test.each(bundlers)("$name's dev server follows edits, shows errors, and can be debugged", async (bundler) => {
  const root = example("bundlers");
  const edit = (file: string, from: string, to: string) => {
    const path = join(root, "src/game", file);
    writeFileSync(path, readFileSync(path, "utf8").replace(from, to));
  };
  const { page, logs } = await openPage(await bundler.serve(root));
  const traces = (line: string) => expect.poll(() => logs, patiently).toContain(line);
  await traces("Here comes [object Ball]");
  expect(await page.locator("#game canvas").boundingBox()).toMatchObject({ width: 320, height: 200 });

  edit("Ball.as", "x = 160;", 'x = 160; trace("edited");');
  await traces("edited");
  edit("greeting.txt", "Here comes", "There goes");
  await traces("There goes [object Ball]");

  edit("Ball.as", 'trace("edited")', "noSuchFunction()");
  await expect
    .poll(() => bundler.overlay(page).textContent(patiently), patiently)
    .toMatch(/Ball\.as:6:22[^]*noSuchFunction\(\)/);
  edit("Ball.as", "noSuchFunction()", 'trace("mended")');
  await traces("mended");
  await expect.poll(() => bundler.overlay(page).count(), patiently).toBe(0);

  expect(as3ts(["port", "game.Body"], root).status).toBe(0);
  edit("Body.ts", "return new Ball", 'console.log("by hand" as string);\nreturn new Ball');
  await traces("by hand");

  edit("Game.as", "ball.y = 0;", "ball.y = 0;\nball.mask.x = 1; trace(x);");
  edit("Game.as", "addChild(ball);", 'addChild(ball); trace("armed");');
  await traces("armed");
  const tools = await debuggerOf(page);
  await tools.breakAt("Game.as", 29);
  const [paused, thrown] = [tools.next("Debugger.paused"), tools.next("Runtime.exceptionThrown")];
  const click = page.locator("#game canvas").click();
  expect(await tools.original((await paused).callFrames[0].location)).toBe("Game.as:29");
  await tools.session.send("Debugger.resume");
  await click;
  const { exception } = (await thrown).exceptionDetails;
  const [, line, column] = /:(\d+):(\d+)\)?$/m.exec(exception.description)!.map(Number);
  const { scriptId } = (await paused).callFrames[0].location;
  expect(await tools.original({ scriptId, lineNumber: line - 1, columnNumber: column - 1 })).toBe("Game.as:30");
});
