import fc from "fast-check";
import { afterEach, expect, it } from "vitest";
import { equals, QName, XML } from "../../runtime-shim/as3/index.js";
import { XMLDocument } from "../../runtime-shim/flash/xml/XMLDocument.js";

const options = { seed: 357, numRuns: 200 };
const name = fc.constantFrom("a", "b", "name", "x-1", "_é");
const text = fc.string({ unit: fc.constantFrom(..."ab <>&\"';#\n\té"), minLength: 1 });
const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    name,
    uri: fc.constantFrom("urn:a", "urn:b"),
    attributes: fc.dictionary(name, text),
    content: fc.oneof({ depthSize: "small" }, text, fc.array(tie("tree"), { maxLength: 3 })),
  }),
}));

function build({ name, uri, attributes, content }) {
  const element = new XML("<new/>");
  element.setName(new QName(uri, name));
  for (const [key, value] of Object.entries(attributes)) element[`@${key}`] = value;
  for (const child of typeof content === "string" ? [content] : content.map(build)) element.appendChild(child);
  return element;
}

afterEach(() => XML.setSettings());

it("parses what it prints back to an equal tree", () => {
  XML.setSettings({ ignoreWhitespace: false, prettyPrinting: false });
  fc.assert(
    fc.property(tree, (model) => {
      const xml = build(model);
      expect(equals(new XML(xml.toXMLString()), xml)).toBe(true);
      expect(equals(new XML(new XMLDocument(xml.toXMLString()).toString()), xml)).toBe(true);
    }),
    options,
  );
});

it("answers any markup with a node or one of Flash's errors", () => {
  const piece = fc.constantFrom(
    "<a",
    "</a",
    ">",
    "/>",
    " b=",
    '"',
    "p:",
    " xmlns:p=",
    "<!--",
    "-->",
    "<?",
    "?>",
    "<![CDATA[",
    "]]>",
    "&",
    ";",
    "x",
    " ",
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      let outcome;
      try {
        outcome = new XML(pieces.join("")).nodeKind();
      } catch (error) {
        outcome = error.message;
      }
      expect(outcome).toMatch(/^(element|text|Error #(108[3458]|109\d|1104))/);
    }),
    { ...options, numRuns: 1000 },
  );
});
