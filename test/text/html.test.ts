import fc from "fast-check";
import { expect, test } from "vitest";
import { StyleSheet } from "../../runtime-shim/flash/text/StyleSheet.js";
import { TextFormat } from "../../runtime-shim/flash/text/TextFormat.js";
import { fieldWith } from "./support.js";

const textOf = (htmlText, properties = {}) => fieldWith({ multiline: true, ...properties, htmlText }).text;

test("paragraphs and breaks end lines only in a multiline field", () => {
  const html = "<p>a<br/>b</p><li>c</li>d\ne";
  expect([textOf(html), textOf(html, { multiline: false })]).toEqual(["a\rb\rc\rd\re", "abcd\re"]);
  expect(textOf("\n<p> a \t<b> b</b></p> c", { condenseWhite: true })).toBe("a b\rc");
});

test("entities are decoded once, and unknown or broken markup shows no markup", () => {
  expect(textOf("&amp;lt; &#65;&#x42;&#x10043; &nope; &constructor; & x")).toBe("&lt; ABC &nope; &constructor; & x");
  expect(textOf("<script>a</script><!-- > -->b</i>c<d e")).toBe("abc");
});

test("a line's end keeps its font, and a link spans its styles", () => {
  const { htmlText } = fieldWith({ htmlText: "<font size='9'><a href='x'><b>a</b>b</a></font>\n" });
  expect(htmlText).toContain('<A HREF="x" TARGET=""><B>a</B>b</A><FONT SIZE="10"></FONT></FONT></P>');
  expect(textOf("<p>a<p>b</p>c</p>")).toBe("ab\rc");
});

test("a field drops the alpha byte of a format's colour", () => {
  const field = fieldWith({ text: "a" }, { color: 0xffd8eba2 });
  field.setTextFormat(new TextFormat(null, null, 0x80123456));
  expect([field.defaultTextFormat.color, field.getTextFormat().color]).toEqual([0xd8eba2, 0x123456]);
});

test("htmlText comes back in Flash's form", () => {
  expect(
    fieldWith({
      htmlText:
        "<textformat leading='2'>a<font size='+4' color='#ff'><u><b>&lt;</b></u></font><a href='event:x'>c</a></textformat>",
    }).htmlText,
  ).toBe(
    '<TEXTFORMAT LEADING="2"><P ALIGN="LEFT"><FONT FACE="Blocks" SIZE="10" COLOR="#000000" LETTERSPACING="0" KERNING="0">a' +
      '<FONT SIZE="14" COLOR="#0000FF"><B><U>&lt;</U></B></FONT><A HREF="event:x" TARGET="">c</A></FONT></P></TEXTFORMAT>',
  );
});

const charactersOf = (field) =>
  Array.from(field.text, (character, index) =>
    character === "\r" ? character : [character, field.getTextFormat(index)],
  );

test("printed HTML parses back to the same text and styles", () => {
  const piece = fc.record({
    text: fc.string({ unit: fc.constantFrom(..."a <>&\"';\r"), minLength: 1 }),
    size: fc.integer({ min: 8, max: 10 }),
    bold: fc.boolean(),
    url: fc.constantFrom("", 'a"&lt;b'),
  });
  const property = fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
    const field = fieldWith({ multiline: true });
    for (const { text, ...format } of [...pieces, { text: "\r" }]) {
      field.defaultTextFormat = Object.assign(new TextFormat(), format);
      field.appendText(text);
    }
    const copy = fieldWith({ multiline: true, htmlText: field.htmlText });
    expect(charactersOf(copy)).toEqual(charactersOf(field));
  });
  fc.assert(property, { seed: 5 });
});

test("any soup of markup gives text no longer than itself", () => {
  const soup = fc.array(
    fc.constantFrom("<", ">", "/", "p", "font ", "size=", "'", '"', "&#", ";", "9", "<li>", "</p>", "<!--"),
    { maxLength: 40 },
  );
  fc.assert(
    fc.property(soup, (parts) => textOf(parts.join("")).length <= parts.join("").length),
    { seed: 6 },
  );
});

test("a style sheet styles tags and classes, and freezes the formats", () => {
  const styleSheet = new StyleSheet();
  styleSheet.parseCSS(
    "/* note */ H1, .Big { font-size: 20px; font-family: mono, Arial } a:link { color: #00f } .gone { display: none }",
  );
  const html = "<h1>a</h1><span class='big'>b</span><span class='gone'>x</span><a href='#'>c</a>";
  const field = fieldWith({ multiline: true, styleSheet, text: html });
  expect([field.text, field.htmlText]).toEqual(["a\rbc", html]);
  expect([field.getTextFormat(0, 3).size, field.getTextFormat(0).font, field.getTextFormat(3).color]).toEqual([
    20,
    "_typewriter,Arial",
    15,
  ]);
  expect(() => field.appendText("x")).toThrow("#2009");
  styleSheet.parseCSS("p { color: #1 } q { broken }");
  expect(styleSheet.styleNames).toEqual(["h1", ".big", "a:link", ".gone"]);
});
