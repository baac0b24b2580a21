import { expect, test } from "vitest";
import { Sprite } from "../../runtime-shim/flash/display/Sprite.js";
import { Event } from "../../runtime-shim/flash/events/Event.js";
import { EventDispatcher } from "../../runtime-shim/flash/events/EventDispatcher.js";
import { KeyboardEvent } from "../../runtime-shim/flash/events/KeyboardEvent.js";

import { errorIdOf, newStage } from "./support.js";

test("an event is captured, reaches its target by priority, and bubbles", () => {
  const { stage } = newStage();
  const child = stage.addChild(new Sprite());
  const log = [];
  const note = (name) => (event) => log.push(`${name} ${event.eventPhase}`);
  stage.addEventListener("x", note("up"));
  stage.addEventListener("x", note("down"), true);
  child.addEventListener("x", note("low"));
  child.addEventListener("x", note("high"), false, 1);
  child.addEventListener("x", note("never"), true);
  child.dispatchEvent(new Event("x", true));
  expect(log).toEqual(["down 1", "high 2", "low 2", "up 3"]);
});

test("a dispatch keeps the listeners that it began with", () => {
  const dispatcher = new EventDispatcher();
  const log = [];
  const second = () => log.push("second");
  dispatcher.addEventListener("x", () => {
    dispatcher.removeEventListener("x", second);
    dispatcher.addEventListener("x", () => log.push("late"));
  });
  dispatcher.addEventListener("x", second);
  dispatcher.addEventListener("x", second);
  dispatcher.dispatchEvent(new Event("x"));
  expect(log).toEqual(["second"]);
});

test("an event is cloned only once somebody has heard it", () => {
  const heard = [];
  const dispatcher = new EventDispatcher();
  dispatcher.addEventListener("x", (event) => heard.push(event));
  const event = new Event("x");
  new EventDispatcher().dispatchEvent(event);
  dispatcher.dispatchEvent(event);
  dispatcher.dispatchEvent(event);
  expect(heard.map((each) => each === event)).toEqual([true, false]);
});

test("only a cancelable event can be prevented", () => {
  const dispatcher = new EventDispatcher();
  dispatcher.addEventListener("x", (event) => event.preventDefault());
  expect([false, true].map((cancelable) => dispatcher.dispatchEvent(new Event("x", false, cancelable)))).toEqual([
    true,
    false,
  ]);
});

test("a dispatcher that works for a display object bubbles from it", () => {
  const parent = new Sprite();
  const child = parent.addChild(new Sprite());
  const targets = [];
  parent.addEventListener("x", (event) => targets.push(event.target === child));
  new EventDispatcher(child).dispatchEvent(new Event("x", true));
  expect(targets).toEqual([true]);
});

test("events describe themselves as in Flash", () => {
  expect(new KeyboardEvent("keyDown", true, false, 97, 65).clone().toString()).toBe(
    '[KeyboardEvent type="keyDown" bubbles=true cancelable=false eventPhase=2 charCode=97 keyCode=65 keyLocation=0 ctrlKey=false altKey=false shiftKey=false]',
  );
  expect(errorIdOf(() => new EventDispatcher().addEventListener("x", null))).toBe(2007);
});
