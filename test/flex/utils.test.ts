import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { declareClass } from "../../runtime-shim/as3/index.js";
import { EventDispatcher } from "../../runtime-shim/flash/events/EventDispatcher.js";
import { byteArrayOf } from "../../runtime-shim/flash/utils/ByteArray.js";
import { notifyChange } from "../../runtime-shim/mx/binding/notifyChange.js";
import { Base64Decoder } from "../../runtime-shim/mx/utils/Base64Decoder.js";
import { Base64Encoder } from "../../runtime-shim/mx/utils/Base64Encoder.js";
import { ObjectUtil } from "../../runtime-shim/mx/utils/ObjectUtil.js";
import { StringUtil } from "../../runtime-shim/mx/utils/StringUtil.js";

describe("base 64", () => {
  it("encodes in lines of 76, and decodes however the text is cut", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200, size: "max" }), fc.nat(300), (bytes, cut) => {
        const encoder = new Base64Encoder();
        encoder.encodeBytes(byteArrayOf(bytes));
        const text = encoder.toString();
        expect(text).toBe(Buffer.from(bytes).toString("base64").replace(/.{76}/g, "$&\n"));
        const decoder = new Base64Decoder();
        decoder.decode(text.slice(0, cut));
        decoder.decode(text.slice(cut));
        expect(decoder.toByteArray().$bytes).toEqual(bytes);
      }),
      { seed: 64 },
    );
  });

  it("complains of a partial block", () => {
    const decoder = new Base64Decoder();
    decoder.decode("QUJDRA");
    expect(() => decoder.flush()).toThrow("2 of 4");
  });
});

it("trims, fills in and restricts strings", () => {
  expect([StringUtil.trim("\u00a0 a b\n"), StringUtil.trim(null), StringUtil.trimArrayElements(" a , b", ",")]).toEqual(
    ["a b", "", "a,b"],
  );
  expect([StringUtil.substitute("{1}{0}{1}", "a", 2), StringUtil.substitute("{0}", [null])]).toEqual(["2a2", "null"]);
  expect(StringUtil.restrict("aQz-9", "a-z0-9^z")).toBe("a9");
});

describe("ObjectUtil", () => {
  class Account {
    owner = "Kim";
    password = "secret";
    tags = ["x", 2];
    static {
      const tags = { kind: "var", type: "Array", metadata: [{ name: "Label", args: [["text", "Tags"]] }] };
      declareClass(this, "bank::Account", { members: { owner: "String", password: "String", tags } });
    }
  }

  it("dumps a graph with numbered objects and no passwords", () => {
    const graph = { b: new Account(), a: null };
    graph.self = graph;
    expect(ObjectUtil.toString(graph).split("\n")).toEqual([
      "(Object)#0",
      "  a = (null)",
      "  b = (bank::Account)#1",
      '    owner = "Kim"',
      "    tags = (Array)#2",
      '      [0] "x"',
      "      [1] 2",
      "  self = (Object)#0",
    ]);
  });

  it("compares deeply, through cycles", () => {
    const loop = (n) => {
      const object = { list: [1, n] };
      return Object.assign(object, { self: object });
    };
    expect([1, 2, 3].map((n) => ObjectUtil.compare(loop(n), loop(2)))).toEqual([-1, 0, 1]);
    expect([
      ObjectUtil.compare(null, 1),
      ObjectUtil.numericCompare(NaN, 1),
      ObjectUtil.stringCompare("a", "A", true),
    ]).toEqual([1, 1, 0]);
  });

  it("copies, follows paths and reads metadata", () => {
    const copy = ObjectUtil.clone({ a: { b: 1 } });
    expect([ObjectUtil.setValue(copy, ["a", "b"], 2), ObjectUtil.setValue(copy, ["a", "c"], 3)]).toEqual([true, false]);
    expect(copy).toEqual({ a: { b: 2 } });
    expect(ObjectUtil.getClassInfo(new Account()).metadata.tags.Label).toEqual({ text: "Tags" });
    expect([{}, new Account()].map(ObjectUtil.isDynamicObject)).toEqual([true, false]);
  });
});

it("announces a bindable property's change", () => {
  const [target, heard] = [new EventDispatcher(), []];
  target.addEventListener("propertyChange", (event) =>
    heard.push([event.kind, event.property, event.oldValue, event.newValue]),
  );
  notifyChange(target, "size", 1, 2);
  expect(heard).toEqual([["update", "size", 1, 2]]);
});
