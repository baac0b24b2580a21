import { buildSync } from "esbuild";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";

const { openPage } = useBrowser();

const program = `
import { trace } from "./as3/toplevel/trace.js";
import { Sprite } from "./flash/display/Sprite.js";
import { TextField } from "./flash/text/TextField.js";
import { ContextMenu } from "./flash/ui/ContextMenu.js";
import { ContextMenuItem } from "./flash/ui/ContextMenuItem.js";
import { setInterval } from "./flash/utils/setInterval.js";
import { mount } from "./player/index.js";

class Main extends Sprite {
  constructor() {
    super();
    const button = this.addChild(Object.assign(new Sprite(), { name: "button", buttonMode: true }));
    button.graphics.beginFill(0xff0000);
    button.graphics.drawRect(0, 0, 20, 20);
    button.addEventListener("click", () => (button.x += 40));
    this.field = this.addChild(Object.assign(new TextField(), { name: "field", type: "input", y: 50, height: 20 }));
    const item = new ContextMenuItem("<b>About</b>");
    item.addEventListener("menuItemSelect", () => trace("about"));
    this.contextMenu = Object.assign(new ContextMenu(), { customItems: [item] });
    this.stage.addEventListener("mouseUp", (event) => trace("up", event.target.name, event.stageX));
    this.stage.addEventListener("mouseWheel", (event) => trace("wheel", event.delta));
    for (const type of ["keyDown", "keyUp"]) this.stage.addEventListener(type, (event) => trace(type, event.keyCode));
    this.beats = this.frames = 0;
    setInterval(() => this.beats++, 10);
    this.addEventListener("enterFrame", () => this.frames++);
  }
}

window.programs = {};
window.start = async (id) => {
  const log = [];
  const playing = mount(document.getElementById(id), Main, { width: 100, height: 100, frameRate: 60, trace: (line) => log.push(line) });
  await playing.ready;
  programs[id] = { log, playing, stage: playing.player.stage, root: playing.player.stage.getChildAt(0) };
};`;
const [bundle] = buildSync({
  stdin: { contents: program, resolveDir: "runtime-shim" },
  bundle: true,
  write: false,
  target: "es2022",
}).outputFiles;

/** "a" is at the top left and has the stage's size. "b" lies under it, twice as large. */
async function twoPrograms() {
  const { page, errors } = await openPage("about:blank");
  await page.setContent(`<body style="margin:0"><div id="a"></div><div id="b" style="width:200px;height:200px"></div>`);
  await page.addScriptTag({ content: bundle.text });
  await page.evaluate(`start("a").then(() => start("b"))`);
  const read = (code) => expect.poll(() => page.evaluate(code));
  const pixel = async (x, y) =>
    PNG.sync.read(await page.screenshot({ clip: { x, y, width: 1, height: 1 } })).data.readUIntBE(0, 3);
  return { page, errors, read, pixel };
}

test("two programs share a page, each with its own input, output and scale", async () => {
  const { page, errors, read, pixel } = await twoPrograms();
  await page.mouse.click(30, 110);
  await read(`programs.b.log`).toEqual(["up button 15"]);
  await expect.poll(() => pixel(100, 110)).toBe(0xff0000);
  expect([await pixel(10, 110), await pixel(10, 10)]).toEqual([0xffffff, 0xff0000]);

  await page.keyboard.down("ArrowLeft");
  await page.mouse.click(90, 30);
  await page.mouse.wheel(0, 100);
  await read(`programs.b.log.slice(1)`).toEqual(["keyDown 37", "keyUp 37"]);
  await read(`programs.a.log`).toEqual(["up null 90", "wheel -3"]);
  await page.mouse.move(10, 10);
  await read(`document.querySelector("#a canvas").style.cursor`).toBe("pointer");
  expect(errors).toEqual([]);
});

test("stopping one frees it, and leaves the other playing", async () => {
  const { page, read } = await twoPrograms();
  await read(`programs.a.root.beats > 0 && programs.a.root.frames > 0`).toBe(true);
  await page.evaluate(
    `programs.a.playing.stop(); for (const { root } of Object.values(programs)) root.beats = root.frames = 0`,
  );
  await read(`programs.b.root.beats > 5 && programs.b.root.frames > 5`).toBe(true);
  await read(`[programs.a.root.beats, programs.a.root.frames, document.getElementById("a").childElementCount]`).toEqual(
    [0, 0, 0],
  );
});

test("a text field takes typing, editing keys, an input method and the clipboard", async () => {
  const { page, read } = await twoPrograms();
  await page.mouse.click(10, 60);
  await page.keyboard.type("a bc");
  await page.keyboard.press("Backspace");
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "ni", selectionStart: 2, selectionEnd: 2 });
  await session.send("Input.insertText", { text: "你" });
  await read(`programs.a.root.field.text`).toBe("a b你");

  for (const keys of ["Control+a", "Control+x", "Control+v", "Control+v"]) await page.keyboard.press(keys);
  await read(`programs.a.root.field.text`).toBe("a b你a b你");
});

test("the stage follows its element's size", async () => {
  const { page, read } = await twoPrograms();
  await page.evaluate(`programs.b.stage.scaleMode = "noScale"; document.getElementById("b").style.width = "300px"`);
  await read(`[programs.b.stage.stageWidth, document.querySelector("#b canvas").width]`).toEqual([300, 300]);
});

test("a context menu shows its captions as text", async () => {
  const { page, read } = await twoPrograms();
  await page.mouse.click(10, 110, { button: "right" });
  await page.getByRole("menuitem", { name: "<b>About</b>" }).click();
  await read(`programs.b.log`).toEqual(["about"]);
  await read(`document.querySelector("[role=menu]")`).toBe(null);
});
