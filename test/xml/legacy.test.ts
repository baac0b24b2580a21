import { expect, it } from "vitest";
import { XMLDocument } from "../../runtime-shim/flash/xml/XMLDocument.js";

it("keeps the prologue, drops comments and maps ids", () => {
  const document = new XMLDocument('<?xml version="1.0"?><a xmlns:p="u"><!--c--><p:b id="k"/><![CDATA[<\']]></a>');
  expect(String(document)).toBe('<?xml version="1.0"?><a xmlns:p="u"><p:b id="k" />&lt;&apos;</a>');
  const { prefix, localName, namespaceURI } = document.idMap.k;
  expect([prefix, localName, namespaceURI]).toEqual(["p", "b", "u"]);
});

it("keeps siblings linked as nodes move", () => {
  const root = new XMLDocument("<r><a/><b/><c/></r>").firstChild;
  const [a, b, c] = root.childNodes;
  b.removeNode();
  root.insertBefore(b, a);
  a.appendChild(c);
  expect(String(root)).toBe("<r><b /><a><c /></a></r>");
  expect([root.firstChild === b, b.nextSibling === a, a.nextSibling, c.previousSibling]).toEqual([
    true,
    true,
    null,
    null,
  ]);
  expect(() => c.appendChild(root)).toThrow("#1118");
});

it("ignores white space on request, and refuses an unclosed element", () => {
  const document = new XMLDocument();
  document.ignoreWhite = true;
  document.parseXML("<a> <b> x </b> </a>");
  expect(String(document)).toBe("<a><b> x </b></a>");
  expect(() => document.parseXML("<a><b></a>")).toThrow("#1085");
});
