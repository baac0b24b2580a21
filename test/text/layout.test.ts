import fc from "fast-check";
import { expect, test } from "vitest";
import { setTraceOutput } from "../../runtime-shim/as3/output.js";
import { trace } from "../../runtime-shim/as3/toplevel/trace.js";
import { TextFormat } from "../../runtime-shim/flash/text/TextFormat.js";
import { boxOf, fieldWith, linesOf } from "./support.js";

const wrapped = (text, format = {}) => fieldWith({ wordWrap: true, width: 54, text }, format);

test("lines wrap after spaces and hyphens, around wide characters, and inside a word as a last resort", () => {
  expect(linesOf(wrapped("abc   def g-hijk lmnopqr"))).toEqual(["abc   ", "def ", "g-", "hijk ", "lmnop", "qr"]);
  expect(linesOf(wrapped("一二三四五。六"))).toEqual(["一二三四", "五。六"]);
});

test("wrapping loses nothing, and only spaces pass the edge", () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(..."aab -\r語"), maxLength: 60 }), (text) => {
    const lines = linesOf(wrapped(text));
    expect(lines.join("")).toBe(text);
    for (const line of lines) expect(line.trimEnd().length).toBeLessThanOrEqual(5);
  });
  fc.assert(property, { seed: 4 });
});

test("alignment ignores the space at a wrap, and a paragraph's last line isn't justified", () => {
  const lefts = (align) => [0, 2, 4, 6].map((index) => wrapped("a b cc d", { align }).getCharBoundaries(index).x);
  expect(lefts("right")).toEqual([21.95, 41.95, 11.95, 31.95]);
  expect(lefts("justify")).toEqual([2, 42, 2, 22]);
});

test("margins, bullets, tabs and spacing move characters; a missing one has no box", () => {
  const secondAt = (format, text = "ab") => fieldWith({ text }, format).getCharBoundaries(text.length - 1)?.x;
  expect(
    [{ leftMargin: 3, indent: 4 }, { bullet: true }, { letterSpacing: 1.5 }].map((format) => secondAt(format)),
  ).toEqual([19, 48, 13.5]);
  expect([secondAt({ tabStops: [5, 40] }, "a\tb"), secondAt({}, "a?")]).toEqual([42, undefined]);
});

test("textHeight has leading after a lone line, and an empty last line only for input", () => {
  const height = (text, type = "dynamic") => fieldWith({ text, type }, { leading: 3 }).textHeight;
  expect([height(""), height("a"), height("a\n"), height("a\nb"), height("a\n", "input")]).toEqual([0, 13, 13, 23, 23]);
});

test("autoSize holds an edge or the centre, and waits until the frame is needed", () => {
  expect(["left", "center", "right"].map((autoSize) => boxOf(fieldWith({ autoSize, text: "ab" })))).toEqual([
    [0, 0, 24, 14],
    [38, 0, 24, 14],
    [76, 0, 24, 14],
  ]);
  expect(boxOf(fieldWith({ autoSize: "right", text: "ab", wordWrap: true }))).toEqual([0, 0, 100, 14]);
  expect(fieldWith({ autoSize: "left", text: "ab", type: "input" }).width).toBe(26.5);
});

test("scrolling stops at the text's end and tells listeners", () => {
  const field = fieldWith({ width: 24, height: 29, text: "abcde\nb\nc\nd\ne" });
  let events = 0;
  field.addEventListener("scroll", () => events++);
  expect([field.maxScrollV, field.bottomScrollV, field.maxScrollH]).toEqual([4, 2, 30]);
  field.scrollV = 99;
  field.scrollV = 4;
  expect([
    field.scrollV,
    field.bottomScrollV,
    events,
    field.getCharBoundaries(0),
    field.getLineIndexAtPoint(5, 5),
  ]).toEqual([4, 5, 1, null, 3]);
});

test("a range's format is what its characters share", () => {
  const field = fieldWith({ text: "abcd" });
  field.setTextFormat(new TextFormat(null, 20), 1, 3);
  expect([field.getTextFormat().size, field.getTextFormat().font, field.getTextFormat(1).size]).toEqual([
    null,
    "Blocks",
    20,
  ]);
  expect([field.textWidth, field.getLineMetrics(0).ascent]).toEqual([60, 14]);
  field.replaceText(0, 1, "xy");
  expect(field.getTextRuns().map((run) => run.endIndex)).toEqual([4, 5]);
  expect(() => field.setTextFormat(new TextFormat(), 0, 9)).toThrow("#2006");
});

test("a field's lines trace as lines", () => {
  const traced = [];
  setTraceOutput((line) => traced.push(line));
  trace(fieldWith({ text: "a\nb\n" }).text);
  expect(traced).toEqual(["a\nb\n"]);
});
