import { afterEach, describe, expect, it } from "vitest";
import {
  add,
  anyNamespace,
  attributeName,
  callFunction,
  callProperty,
  defineNamespace,
  deleteProperty,
  descendantsOf,
  equals,
  filterXml,
  getProperty,
  isEnumerable,
  isIn,
  isXMLName,
  keysOf,
  multiname,
  Namespace,
  prototypeOf,
  QName,
  setDefaultXmlNamespace,
  setProperty,
  typeOf,
  valuesOf,
  XML,
  xmlAttribute,
  xmlContent,
  XMLList,
} from "../../runtime-shim/as3/index.js";

afterEach(() => {
  XML.setSettings();
  setDefaultXmlNamespace("");
});

const shelf = () => new XML('<shelf><book id="1"><name>Ash</name></book><book id="2"><name>Elm</name></book></shelf>');
const flat = (xml) => xml.toXMLString().replace(/\n */g, "");

describe("parsing", () => {
  it.each([
    ["<a>", 1085],
    ["<a></b>", 1085],
    ["</a>", 1088],
    ["<a/><b/>", 1088],
    ["<a/>tail", 1088],
    ["<a b></a>", 1090],
    ["<a", 1090],
    ["<![CDATA[x", 1091],
    ["<?xml version", 1092],
    ["<!DOCTYPE a [", 1093],
    ["<!-- x", 1094],
    ['<a b="<"/>', 1095],
    ["<?go", 1097],
    ["<p:a/>", 1083],
    ["<:a/>", 1084],
    ['<a b="1" b="2"/>', 1104],
  ])("refuses %s with #%i", (source, id) => {
    expect(() => new XML(source)).toThrow(`#${id}`);
  });

  it("expands built-in entities and no others", () => {
    const source =
      '<!DOCTYPE a [<!ENTITY own "x"><!ENTITY far SYSTEM "other.xml">]><a>&lt;&#65;&#x42;&own;&far;&#x1F600;</a>';
    expect(String(new XML(source))).toBe("<AB&own;&far;&#x1F600;");
  });

  it("takes a reference to run to the next semicolon", () => {
    expect(String(new XML("<a>x && y &amp; z &amp; w</a>"))).toBe("x && y &amp; z & w");
  });

  it("follows the settings, when copying too", () => {
    XML.setSettings({ ignoreComments: false, ignoreWhitespace: false, prettyPrinting: false, prettyIndent: "4" });
    const xml = new XML("<a> <!--c--><?p q?></a>");
    expect(xml.toXMLString()).toBe("<a> <!--c--></a>");
    expect(XML.prettyIndent).toBe(2);
    XML.ignoreComments = true;
    expect(xml.copy().toXMLString()).toBe("<a> </a>");
  });
});

describe("printing", () => {
  it("indents all but a lone text", () => {
    expect(new XML("<a>x<b>y</b><c/></a>").toXMLString()).toBe("<a>\n  x\n  <b>y</b>\n  <c/>\n</a>");
  });

  it("declares the namespaces that a part inherits", () => {
    const xml = new XML('<a xmlns:p="urn:p"><p:b p:c="1"/></a>');
    expect(xml.children().toXMLString()).toBe('<p:b p:c="1" xmlns:p="urn:p"/>');
  });

  it("invents a prefix for a namespace that has none", () => {
    const xml = new XML('<a xmlns="urn:a"/>');
    setProperty(xml, attributeName(new QName("urn:b", "c")), 1);
    expect(xml.toXMLString()).toBe('<a aaa:c="1" xmlns="urn:a" xmlns:aaa="urn:b"/>');
  });

  it("escapes what a literal embeds", () => {
    const text = ' <"&\n> ';
    const xml = new XML(`<a b="${xmlAttribute(text)}">${xmlContent(text)}${xmlContent(new XML("<c/>"))}</a>`);
    expect([String(xml["@b"]), String(xml.text()), xml.c.length()]).toEqual([text, text.trim(), 1]);
  });
});

describe("queries", () => {
  it("reach children, attributes and items by plain property access", () => {
    const xml = shelf();
    expect(`${xml.book[1]["@id"]} ${xml.book.length()} ${xml["*"]["@*"]}`).toBe("2 2 12");
    expect(xml.book[2]).toBeUndefined();
    expect(xml.book[0]).toBe(xml.children()[0]);
    expect(typeOf(xml.book)).toBe("xml");
  });

  it("find a child named like a method, and still call the method", () => {
    const book = shelf().book[0];
    expect(`${getProperty(book, "name")} ${callProperty(book, "name")}`).toBe("Ash book");
  });

  it("descend, filter and enumerate", () => {
    expect(String(descendantsOf(shelf(), attributeName("id")))).toBe("12");
    expect(String(filterXml(shelf().book, (book) => equals(book["@id"], 2)).child("name"))).toBe("Elm");
    expect([...keysOf(shelf().book)].map(String)).toEqual(["0", "1"]);
    expect([...valuesOf(shelf().book)].map((book) => book.childIndex())).toEqual([0, 1]);
    expect(() => filterXml({}, () => true)).toThrow("#1123");
    expect(() => descendantsOf([], "a")).toThrow("#1016");
  });

  it("keep to the named, open and default namespaces", () => {
    const xml = new XML('<a xmlns:p="urn:p"><b>1</b><p:b>2</p:b></a>');
    const texts = (key) => String(getProperty(xml, key).text());
    expect(["b", new QName("urn:p", "*"), anyNamespace("b")].map(texts)).toEqual(["1", "2", "12"]);
    expect(texts(multiname("b", "::", defineNamespace("urn:p")))).toBe("12");
    setDefaultXmlNamespace("urn:p");
    expect([texts("b"), new XML("<c/>").name().uri]).toEqual(["12", "urn:p"]);
  });

  it("call String's methods on simple content", () => {
    expect(callProperty(shelf().book[0].child("name"), "toUpperCase")).toBe("ASH");
    expect(() => callProperty(shelf(), "toUpperCase")).toThrow("#1006");
  });

  it("see the prototype with `in`, but not with hasOwnProperty", () => {
    expect([isIn("book", shelf()), isIn("copy", shelf()), isIn("cup", shelf())]).toEqual([true, true, false]);
    expect(shelf().hasOwnProperty("copy")).toBe(false);
    expect(prototypeOf(XML).localName.call(shelf())).toBe("shelf");
  });

  it("need a list of one item for XML's methods", () => {
    expect(() => shelf().book.localName()).toThrow("#1086");
  });
});

describe("changes", () => {
  it("create the missing steps of a path", () => {
    const xml = new XML("<a/>");
    xml.b.c["@d"] = 1;
    xml.b.e[0] = "f";
    expect(flat(xml)).toBe('<a><b><c d="1"/><e>f</e></b></a>');
  });

  it("store a copy by name, and the node itself by index", () => {
    const [xml, part] = [new XML("<a><b/><b/></a>"), new XML("<b>new</b>")];
    xml.b = part;
    expect([flat(xml), part.parent()]).toEqual(["<a><b>new</b></a>", undefined]);
    xml.b[0] = part;
    expect(part.parent()).toBe(xml);
  });

  it("insert with += and remove with delete", () => {
    const xml = new XML('<a x="1"><b/><d/></a>');
    xml.b[0] = add(xml.b[0], new XML("<c/>"));
    deleteProperty(xml.d, 0);
    deleteProperty(xml, "@x");
    expect(flat(xml)).toBe("<a><b/><c/></a>");
  });

  it("wrap appended text like the last child", () => {
    expect(flat(new XML("<a><b/></a>").appendChild("<"))).toBe("<a><b/><b>&lt;</b></a>");
  });

  it("move a node that already has a parent", () => {
    const [from, to] = [shelf(), new XML("<box/>")];
    to.appendChild(from.book[0]);
    expect([from.book.length(), to.book.length()]).toEqual([1, 1]);
  });

  it("refuse what has no meaning", () => {
    const xml = shelf();
    expect(() => (xml[0] = 1)).toThrow("#1087");
    expect(() => (xml.book.title = 1)).toThrow("#1089");
    expect(() => xml.book[0].appendChild(xml)).toThrow("#1118");
    expect(() => deleteProperty(xml, xml.book)).toThrow("#1119");
    expect(() => xml.setName("1st")).toThrow("#1117");
  });

  it("join text when normalised", () => {
    const xml = new XML("<a>x<![CDATA[y]]><b/></a>").normalize();
    expect([xml.children().length(), String(xml.text())]).toEqual([2, "xy"]);
  });

  it("are announced to the observers above", () => {
    const [xml, heard] = [shelf(), []];
    xml.setNotification((_, change, target, value, detail) =>
      heard.push(`${change} ${target.name()} ${value} ${detail}`),
    );
    xml.book[0]["@id"] = 7;
    xml.book[1].setLocalName("map");
    expect(heard).toEqual(["attributeChanged book id 1", "nameSet map map book"]);
  });
});

describe("equality", () => {
  it("ignores prefixes and the order of attributes", () => {
    expect(equals(new XML('<p:a xmlns:p="u" x="1" y="2"/>'), new XML('<a xmlns="u" y="2" x="1"/>'))).toBe(true);
    expect(equals(shelf(), shelf().appendChild("x"))).toBe(false);
  });

  it("compares simple content as text, and an empty list with undefined", () => {
    expect([1, "1", "1.0", true].map((value) => equals(new XML("<a>1</a>"), value))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect([undefined, null, ""].map((value) => equals(new XMLList(), value))).toEqual([true, false, false]);
  });
});

describe("names", () => {
  it("count their arguments", () => {
    expect([new Namespace().prefix, new Namespace("u").prefix, new Namespace("p", "u").prefix]).toEqual([
      "",
      undefined,
      "p",
    ]);
    expect([new QName("a"), new QName("u", "a"), new QName(null, "a"), new QName("*")].map(String)).toEqual([
      "a",
      "u::a",
      "*::a",
      "*::*",
    ]);
    expect(() => new Namespace("p", "")).toThrow("#1098");
  });

  it("enumerate their parts, and report their classes' lengths", () => {
    expect(["uri", "prefix", "other"].map((name) => isEnumerable(new Namespace(), name))).toEqual([true, true, false]);
    expect([XML, XMLList, QName, Namespace].map((type) => getProperty(type, "length"))).toEqual([1, 1, 2, 2]);
  });

  it("read a method only in the AS3 namespace", () => {
    expect(getProperty(shelf(), new QName("http://adobe.com/AS3/2006/builtin", "localName"))()).toBe("shelf");
  });

  it("convert without copying when called", () => {
    const xml = shelf();
    expect(callFunction(XML, xml)).toBe(xml);
    expect(new XML(xml)).not.toBe(xml);
  });

  it("are XML 1.0 names without a colon", () => {
    expect(["a-1", "_é", "1a", "a:b", "", null].map(isXMLName)).toEqual([true, true, false, false, false, false]);
  });
});
