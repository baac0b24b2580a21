import { expect, test } from "vitest";
import { fakePlayer } from "../support/fakePlayer.js";
import { fieldWith } from "./support.js";

function inputWith(properties = {}) {
  let clipboard = "";
  Object.assign(fakePlayer().player.host, {
    readClipboard: () => clipboard,
    writeClipboard: (text) => (clipboard = text),
  });
  const field = fieldWith({ type: "input", ...properties });
  const events = [];
  for (const type of ["textInput", "change", "link"])
    field.addEventListener(type, (event) => events.push(event.text ?? type));
  return {
    field,
    input: field.$input,
    events,
    control: (...commands) => commands.forEach((command) => field.$input.control(command)),
  };
}

test.each([
  ["a-c", "abcb"],
  ["A-Z^B", "ACD"],
  ["^a-c", "ABCDB-1^"],
  ["\\-\\^0-9", "-1^"],
  ["", ""],
])("restrict %j", (restrict, kept) => {
  const { field, input } = inputWith({ restrict });
  input.text("abcDB-1^");
  expect(field.text).toBe(kept);
});

test("textInput sees what was typed and may refuse it; maxChars cuts it", () => {
  const { field, input, events } = inputWith({ maxChars: 3 });
  field.addEventListener("textInput", (event) => event.text === "x" && event.preventDefault());
  for (const text of ["x", "a\nbcd", "e"]) input.text(text);
  expect([field.text, events]).toEqual(["abc", ["x", "abcd", "change"]]);
});

test("keys move, select, cut and paste", () => {
  const { field, control } = inputWith({ multiline: true, text: "one two\nab😀" });
  control("SelectRightWord", "Cut", "MoveRightLine", "Paste", "MoveDown", "Backspace", "Enter");
  expect([field.text, field.caretIndex]).toEqual([" twoone\rab\r", 11]);
});

test("a password isn't copied, and a dynamic field isn't edited", () => {
  const { field, control } = inputWith({ displayAsPassword: true, text: "secret" });
  control("SelectAll", "Copy", "MoveRight", "Paste");
  field.type = "dynamic";
  control("Backspace");
  expect(field.text).toBe("secret");
});

test("the mouse selects by character, word and paragraph", () => {
  const { field, input } = inputWith({ text: "ab cd_e f\ngh" });
  const selected = [1, 2, 3].map((clicks) => {
    input.press(13, 5, clicks, false);
    input.drag(43, 5);
    return field.selectedText;
  });
  expect(selected).toEqual(["b c", "ab cd_e", "ab cd_e f"]);
});

test("typing scrolls the caret into view", () => {
  const { field, input } = inputWith({ width: 44 });
  input.text("abcdefgh");
  expect(field.scrollH).toBe(50);
});

test("composed text shows at once, and is entered when the focus leaves", () => {
  const { field, input, events } = inputWith();
  input.compose("k", null);
  input.compose("か", null);
  expect([field.text, events]).toEqual(["か", []]);
  input.focusChanged(false, "code");
  expect([field.text, events]).toEqual(["か", ["か", "change"]]);
});

test("a click on an event link dispatches it", () => {
  const { input, events } = inputWith({ type: "dynamic", htmlText: "a<a href='event:go'>b</a>" });
  for (const x of [5, 15]) {
    input.press(x, 5, 1, false);
    input.release(x, 5, true);
  }
  expect([events, input.cursorAt(15, 5)]).toEqual([["go"], "pointer"]);
});
