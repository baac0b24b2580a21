import { describe, expect, test } from "vitest";
import { getProperty, setProperty } from "../../runtime-shim/as3/properties/access.js";
import { Clipboard } from "../../runtime-shim/flash/desktop/Clipboard.js";
import { GraphicsSolidFill } from "../../runtime-shim/flash/display/GraphicsSolidFill.js";
import { Sprite } from "../../runtime-shim/flash/display/Sprite.js";
import { GeolocationEvent } from "../../runtime-shim/flash/events/GeolocationEvent.js";
import { MouseEvent } from "../../runtime-shim/flash/events/MouseEvent.js";
import { SoundTransform } from "../../runtime-shim/flash/media/SoundTransform.js";
import { Video } from "../../runtime-shim/flash/media/Video.js";
import { LocalConnection } from "../../runtime-shim/flash/net/LocalConnection.js";
import { NetConnection } from "../../runtime-shim/flash/net/NetConnection.js";
import { ElementFormat } from "../../runtime-shim/flash/text/engine/ElementFormat.js";
import { GroupElement } from "../../runtime-shim/flash/text/engine/GroupElement.js";
import { TextBlock } from "../../runtime-shim/flash/text/engine/TextBlock.js";
import { TextElement } from "../../runtime-shim/flash/text/engine/TextElement.js";
import { ContextMenu } from "../../runtime-shim/flash/ui/ContextMenu.js";
import { ContextMenuItem } from "../../runtime-shim/flash/ui/ContextMenuItem.js";
import { getQualifiedSuperclassName } from "../../runtime-shim/flash/utils/getQualifiedSuperclassName.js";
import { errorIdOf, newStage, runDocument } from "./support.js";

test("untyped code's values take the member's type", () => {
  const fill = new GraphicsSolidFill();
  setProperty(fill, "color", "-1");
  expect(fill.color).toBe(0xffffffff);
  expect(errorIdOf(() => setProperty(new Sprite(), "scrollRect", "x"))).toBe(1034);
});

test("context menus have Flash's bases", () => {
  expect([ContextMenu, ContextMenuItem].map(getQualifiedSuperclassName)).toEqual([
    "flash.display::NativeMenu",
    "flash.display::NativeMenuItem",
  ]);
  expect(new ContextMenuItem("Quit", false, false).clone().enabled).toBe(false);
});

test("the runtime's own base classes don't show", () => {
  expect([Sprite, MouseEvent].map(getQualifiedSuperclassName)).toEqual([
    "flash.display::DisplayObjectContainer",
    "flash.events::Event",
  ]);
  expect(getQualifiedSuperclassName(Video)).toBe("flash.display::DisplayObject");
  expect(getQualifiedSuperclassName(Object.getPrototypeOf(Video))).toBe("flash.events::EventDispatcher");
  expect(getProperty(new MouseEvent("click", true, false, 3, 4, null, true), "ctrlKey")).toBe(true);
});

test("an event's clone has its fields", () => {
  expect(String(new GeolocationEvent("update", false, false, 1, 2).clone())).toContain("latitude=1 longitude=2");
});

test("a sprite keeps its sound transform in whole percents", () => {
  const sprite = Object.assign(new Sprite(), { soundTransform: new SoundTransform(0.333) });
  expect(sprite.soundTransform.volume).toBe(0.33);
});

test("a Video has a size, and says that it plays nothing", () => {
  const video = new Video();
  video.width = 640;
  expect([video.scaleX, video.height, new Video(10, 20).height]).toEqual([2, 240, 20]);
  expect(() => video.attachNetStream({})).toThrow("not provided");
});

test("the clipboard shares plain text with the host", () => {
  const { host } = newStage().player;
  const clipboard = Clipboard.generalClipboard;
  clipboard.setData("air:text", "out");
  clipboard.setDataHandler("own", () => 7);
  expect([host.readClipboard(), clipboard.getData("own")]).toEqual(["out", 7]);
  host.writeClipboard("in");
  expect([clipboard.formats, clipboard.getData("air:text")]).toEqual([["air:text"], "in"]);
  expect(errorIdOf(() => new Clipboard())).toBe(2178);
});

describe("connections", () => {
  test("a LocalConnection calls its client later, with copies", async () => {
    const { log, errors } = await runDocument((_, note) => {
      const [receiver, sender] = [new LocalConnection(), new LocalConnection()];
      const sent = { size: 1 };
      receiver.client = { take: (value) => note(value.size) };
      receiver.connect("Line");
      note(errorIdOf(() => sender.connect("line")));
      note(errorIdOf(() => sender.close()));
      sender.addEventListener("status", (event) => note(event.level));
      sender.send("line", "take", sent);
      sender.send("nobody", "take");
      sent.size = 2;
    });
    expect([log, errors]).toEqual([[2082, 2083, "status", 1, "error"], []]);
  });

  test("a NetConnection connects only to nothing", () => {
    const connection = new NetConnection();
    const codes = [];
    connection.addEventListener("netStatus", (event) => codes.push(event.info.code));
    expect(errorIdOf(() => connection.usingTLS)).toBe(2126);
    connection.connect(null);
    connection.close();
    expect(codes).toEqual(["NetConnection.Connect.Success", "NetConnection.Connect.Closed"]);
    expect(() => connection.connect("rtmp://localhost")).toThrow("not provided");
  });
});

describe("the text engine's content", () => {
  test("a format checks its values, and locks once it is used", () => {
    const format = new ElementFormat();
    expect([errorIdOf(() => (format.fontSize = 721)), errorIdOf(() => (format.kerning = "x"))]).toEqual([2004, 2008]);
    expect(new TextElement("a", format).elementFormat.locked).toBe(true);
    expect([errorIdOf(() => (format.color = 1)), format.clone().locked]).toEqual([2184, false]);
  });

  test("a block checks its settings, and keeps a copy of its justifier", () => {
    const block = new TextBlock();
    block.textJustifier.lineJustification = "allButLast";
    expect([block.textJustifier.lineJustification, errorIdOf(() => (block.lineRotation = "auto"))]).toEqual([
      "unjustified",
      2008,
    ]);
  });

  test("a group splits, groups and merges its elements", () => {
    const group = new GroupElement([new TextElement("abcd")] as any);
    const second = group.splitTextElement(0, 1);
    const inner = group.groupElements(1, 2);
    expect([second.groupElement === inner, group.text, group.getElementAtCharIndex(2) === inner]).toEqual([
      true,
      "abcd",
      true,
    ]);
    group.ungroupElements(1);
    expect([group.mergeTextElements(0, 2).text, group.elementCount]).toEqual(["abcd", 1]);
  });
});
