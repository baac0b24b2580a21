import { describe, expect, test } from "vitest";
import { Shape } from "../../runtime-shim/flash/display/Shape.js";
import { SimpleButton } from "../../runtime-shim/flash/display/SimpleButton.js";
import { Sprite } from "../../runtime-shim/flash/display/Sprite.js";
import { Rectangle } from "../../runtime-shim/flash/geom/Rectangle.js";
import { keyOf } from "../../runtime-shim/player/input/keys.js";
import { Replay } from "../../runtime-shim/player/input/replay.js";
import { TouchInput } from "../../runtime-shim/player/input/TouchInput.js";
import { box, newStage } from "./support.js";

function listen(target, ...types) {
  const log = [];
  for (const type of types) target.addEventListener(type, (event) => log.push(`${type} ${event.target.name}`), true);
  return log;
}

function click({ mouse }, x, y, clicks = 1) {
  mouse.move(x, y);
  mouse.press("Left", clicks);
  mouse.release("Left");
}

const named = (name, object, more = {}) => Object.assign(object, { name, ...more });

describe("the mouse", () => {
  test("rolls over each ancestor once", () => {
    const { stage, input } = newStage();
    const panel = stage.addChild(named("panel", new Sprite()));
    panel.addChild(named("a", box(0, 0, 10, 10)));
    panel.addChild(named("b", box(20, 0, 10, 10)));
    const log = listen(stage, "mouseOver", "mouseOut", "rollOver", "rollOut");
    for (const x of [5, 25, 50]) input.mouse.move(x, 5);
    expect(log.join()).toBe(
      "rollOver a,rollOver panel,mouseOver a,mouseOut a,rollOut a,rollOver b,mouseOver b,mouseOut b,rollOut b,rollOut panel",
    );
  });

  test("passes shapes, disabled and masked objects to reach what is under them", () => {
    const { stage, input } = newStage();
    const panel = stage.addChild(named("panel", new Sprite()));
    panel.addChild(named("button", box(0, 0, 50, 50)));
    panel.addChild(box(0, 0, 90, 90, 0, Shape));
    panel.addChild(named("disabled", box(0, 0, 50, 50), { mouseEnabled: false }));
    panel.addChild(named("masked", box(0, 0, 50, 50), { mask: box(0, 0, 10, 10) }));
    const log = listen(stage, "click");
    for (const at of [5, 30, 70]) click(input, at, at);
    panel.mouseChildren = false;
    click(input, 30, 30);
    expect(log).toEqual(["click masked", "click button", "click panel", "click panel"]);
  });

  test("double-clicks only where that is enabled, and clicks only where it was pressed", () => {
    const { stage, input } = newStage();
    const sprite = stage.addChild(named("a", box(0, 0, 10, 10)));
    const log = listen(stage, "click", "doubleClick", "releaseOutside");
    click(input, 5, 5, 2);
    sprite.doubleClickEnabled = true;
    click(input, 5, 5, 2);
    input.mouse.press("Left", 1);
    input.mouse.move(50, 50);
    input.mouse.release("Left");
    expect(log).toEqual(["click a", "doubleClick a", "releaseOutside a"]);
  });

  test("drags within bounds, and finds the drop target", () => {
    const { stage, input } = newStage();
    const target = stage.addChild(box(50, 0, 40, 40));
    const sprite = stage.addChild(box(0, 0, 10, 10));
    input.mouse.move(5, 5);
    sprite.startDrag(false, new Rectangle(0, 0, 60, 0));
    input.mouse.move(80, 20);
    sprite.stopDrag();
    input.mouse.move(5, 5);
    expect([sprite.x, sprite.y, sprite.dropTarget === target]).toEqual([60, 0, true]);
  });

  test("shows a button's states, within its hit state", () => {
    const { stage, input, colors } = newStage();
    const [up, over, down] = [0xff0000, 0x00ff00, 0x0000ff].map((color) => box(0, 0, 40, 40, color));
    stage.addChild(new SimpleButton(up, over, down, box(0, 0, 20, 20)));
    const steps = [() => input.mouse.move(30, 30), () => input.mouse.move(10, 10), () => input.mouse.press("Left", 1)];
    expect(steps.flatMap((step) => (step(), colors([30, 30])))).toEqual(["ff0000", "00ff00", "0000ff"]);
  });
});

test("each finger has its own target", () => {
  const { stage, input } = newStage();
  stage.addChild(named("a", box(0, 0, 10, 10)));
  stage.addChild(named("b", box(20, 0, 10, 10)));
  const log = listen(stage, "touchBegin", "touchEnd", "touchTap");
  const finger = (id, x) => ({ id, x, y: 5, isPrimary: id === 1, width: 1, height: 1, pressure: 1 });
  const touch = new TouchInput(stage, input.keys);
  touch.begin(finger(1, 5));
  touch.begin(finger(2, 25));
  touch.end(finger(1, 25), false);
  touch.end(finger(2, 25), false);
  expect(log).toEqual(["touchBegin a", "touchBegin b", "touchEnd b", "touchEnd b", "touchTap b"]);
});

describe("the focus", () => {
  function threeButtons() {
    const scene = newStage();
    const places = { low: [0, 20], right: [50, 0], left: [0, 0] };
    for (const [name, [x, y]] of Object.entries(places))
      scene[name] = scene.stage.addChild(named(name, box(x, y, 10, 10), { buttonMode: true }));
    return {
      ...scene,
      press: (...keys) => keys.map((key) => (scene.input.keyDown(keyOf(key)), scene.stage.focus?.name)),
    };
  }

  test("goes by position, unless objects have a tabIndex", () => {
    const { press, low, right } = threeButtons();
    expect(press("Tab", "Tab", "Tab", "Tab", "ArrowDown")).toEqual(["left", "right", "low", "left", "low"]);
    right.tabIndex = 2;
    low.tabIndex = 1;
    expect(press("Tab", "Tab")).toEqual(["right", "low"]);
  });

  test("stays when the change is prevented, and goes when its object does", () => {
    const { stage, input, press, left } = threeButtons();
    click(input, 5, 5);
    for (const type of ["keyFocusChange", "mouseFocusChange"])
      stage.addEventListener(type, (event) => event.preventDefault());
    click(input, 55, 5);
    expect(press("Tab")).toEqual(["left"]);
    stage.removeChild(left);
    expect(stage.focus).toBe(null);
  });

  test("shows after Tab and not after a click, and Enter clicks it", () => {
    const { stage, input, press, colors } = threeButtons();
    const log = listen(stage, "click");
    press("Tab", "Enter");
    expect([log.slice(), colors([1, 1], [5, 5])]).toEqual([["click left"], ["ffff00", "ff0000"]]);
    click(input, 5, 5);
    expect(colors([1, 1])).toEqual(["ff0000"]);
  });
});

test("keys have Flash's codes", () => {
  const codes = [keyOf("a"), keyOf("?"), keyOf("Enter"), keyOf("F2"), keyOf("5", 3)].map((key) => [
    key.keyCode,
    key.charCode,
  ]);
  expect(codes).toEqual([
    [65, 97],
    [191, 63],
    [13, 13],
    [113, 0],
    [101, 53],
  ]);
});

test.each([
  [{}, "must be a JSON array"],
  [[{ type: "Wait" }, { type: "Jump" }], "Input event 2"],
  [[{ type: "MouseDown" }], '"pos" must be [x, y]'],
  [[{ type: "KeyDown", key: "Any" }], "its key is unknown"],
])("bad input %j is refused", (entries, message) => {
  expect(() => new Replay(entries)).toThrow(message);
});
