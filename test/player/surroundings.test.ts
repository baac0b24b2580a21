import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, onTestFinished, test } from "vitest";
import { FileReference } from "../../runtime-shim/flash/net/FileReference.js";
import { URLRequest } from "../../runtime-shim/flash/net/URLRequest.js";
import { fscommand } from "../../runtime-shim/flash/system/fscommand.js";
import { System } from "../../runtime-shim/flash/system/System.js";
import { TextField } from "../../runtime-shim/flash/text/TextField.js";
import { TextFormat } from "../../runtime-shim/flash/text/TextFormat.js";
import { fileDialogs } from "../../runtime-shim/host/node/fileDialogs.js";
import { tinyFont } from "../support/tinyFont.js";
import { box, errorIdOf, runDocument } from "./support.js";

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "as3ts-surroundings-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function colorsIn(path) {
  const { data } = PNG.sync.read(readFileSync(path));
  return [...new Set(data.toString("hex").match(/.{8}/g))].sort();
}

function noteEvents(file, note) {
  for (const type of [
    "select",
    "cancel",
    "open",
    "progress",
    "complete",
    "uploadCompleteData",
    "httpStatus",
    "ioError",
  ])
    file.addEventListener(type, (event) => note(event.data ?? type));
}

test("a screenshot at low quality has no smoothed edges", async () => {
  const screenshot = join(newFolder(), "last.png");
  const draw = ({ graphics }) => {
    graphics.lineStyle(3, 0x0000ff);
    graphics.beginFill(0xff0000);
    graphics.drawCircle(20, 20, 12.3);
  };
  await runDocument(draw, { frames: 1, screenshot, quality: "low" });
  expect(colorsIn(screenshot)).toEqual(["0000ffff", "ff0000ff", "ffffffff"]);
  await runDocument(draw, { frames: 1, screenshot });
  expect(colorsIn(screenshot).length).toBeGreaterThan(3);
});

test("a command can take a screenshot at its own moment", async () => {
  const path = join(newFolder(), "asked.png");
  const draw = (root) => {
    root.addChild(box(0, 0, 5, 5));
    fscommand("capture");
    root.removeChildAt(0);
  };
  await runDocument(draw, { onCommand: (_command, _args, save) => save(path) });
  expect(colorsIn(path)).toContain("ff0000ff");
});

test("the viewport sizes a stage that doesn't scale, and exit can be refused", async () => {
  const probe = ({ stage }, note) => {
    stage.scaleMode = "noScale";
    note([stage.stageWidth, errorIdOf(() => System.exit(0))]);
  };
  const { log } = await runDocument(probe, { viewport: { width: 800, height: 600, pixelRatio: 2 }, allowExit: false });
  expect(log).toEqual([[400, 2017]]);
});

test("a given font serves device text, and isn't embedded", async () => {
  const path = join(newFolder(), "tiny.ttf");
  writeFileSync(path, tinyFont());
  const measure = (_, note) => {
    for (const embedFonts of [false, true]) {
      const defaultTextFormat = new TextFormat("Tiny", 80);
      note(Object.assign(new TextField(), { embedFonts, defaultTextFormat, text: "ab" }).textWidth);
    }
  };
  expect((await runDocument(measure, { fonts: [{ path, family: "Tiny" }] })).log).toEqual([70, 0]);
});

test("a chosen file is read, and saving it twice keeps both", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "a.txt"), "abc");
  const { log } = await runDocument(
    (_, note) => {
      const file = new FileReference();
      noteEvents(file, note);
      file.addEventListener("select", () => file.load());
      file.addEventListener("complete", () => new FileReference().save(file.data, file.name));
      file.browse();
    },
    { dialogs: fileDialogs(join(folder, "a.txt"), folder) },
  );
  expect(log).toEqual(["select", "open", "progress", "open", "progress", "complete"]);
  expect(readdirSync(folder).sort()).toEqual(["a (1).txt", "a.txt"]);
  expect(readFileSync(join(folder, "a (1).txt"), "utf8")).toBe("abc");
});

test("a file is downloaded, and uploaded as a form", async () => {
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    response.end(request.method === "GET" ? "content" : /name="Filedata"; filename="(.*)"/.exec(body)[1]);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const request = new URLRequest(`http://127.0.0.1:${(server.address() as any).port}/b.txt`);
  const folder = newFolder();
  const { log } = await runDocument(
    (_, note) => {
      const file = new FileReference();
      const upload = () => {
        file.removeEventListener("complete", upload);
        file.upload(request);
      };
      noteEvents(file, note);
      file.addEventListener("complete", upload);
      file.download(request);
    },
    { dialogs: fileDialogs(undefined, folder) },
  );
  expect(log).toEqual(["select", "open", "progress", "complete", "open", "progress", "complete", "b.txt"]);
  expect(readFileSync(join(folder, "b.txt"), "utf8")).toBe("content");
});
