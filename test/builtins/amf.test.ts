import fc from "fast-check";
import { expect, test } from "vitest";
import { Date, declareClass, int, vectorOf, XML } from "../../runtime-shim/as3/index.js";
import { getClassByAlias } from "../../runtime-shim/flash/net/getClassByAlias.js";
import { registerClassAlias } from "../../runtime-shim/flash/net/registerClassAlias.js";
import { ByteArray, byteArrayOf } from "../../runtime-shim/flash/utils/ByteArray.js";
import { Dictionary } from "../../runtime-shim/flash/utils/Dictionary.js";
import { IExternalizable } from "../../runtime-shim/flash/utils/IExternalizable.js";
import { XMLDocument } from "../../runtime-shim/flash/xml/XMLDocument.js";
import { check, errorIdOf } from "./support.js";

function written(value: unknown, version = 3): ByteArray {
  const bytes = new ByteArray();
  bytes.objectEncoding = version;
  bytes.endian = "littleEndian";
  bytes.writeObject(value);
  bytes.position = 0;
  return bytes;
}

const copy = (value: unknown, version = 3) => written(value, version).readObject();

test.each([
  [3, 300, "04822c"],
  [3, -1, "04ffffffff"],
  [3, 2 ** 21, "0480c08000"],
  [3, 2 ** 28, "0541b0000000000000"],
  [3, ["a", "a"], "0905010603610600"],
  [3, [{ a: 1 }, { a: 2 }], "0905010a0b0103610401010a0100040201"],
  [0, { a: true }, "030001610101000009"],
  [0, "é", "020002c3a9"],
])("AMF%i writes %j", (version, value, hex) => {
  expect(Buffer.from(written(value, version).$bytes).toString("hex")).toBe(hex);
});

test.each([0, 3])("AMF%i round-trips plain data", (version) => {
  const leaf = fc.oneof(
    fc.double(),
    fc.integer(),
    fc.string({ unit: "grapheme" }),
    fc.constantFrom(null, undefined, true),
  );
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie("data")),
      fc.dictionary(fc.string({ minLength: 1 }), tie("data")),
    ),
  }));
  check(
    fc.property(data, (value) => void expect(copy(value, version)).toEqual(value)),
    80,
  );
});

test.each([0, 3])("AMF%i keeps cycles and the types that JSON lacks", (version) => {
  const key = {};
  const table = new Dictionary();
  table.set(key, 1);
  const list: any[] = [new Date(5), new XML("<a>b</a>"), vectorOf(int, [-1]), byteArrayOf(Uint8Array.of(9)), table];
  list.push(list);
  const result = copy(list, version);
  expect([result[0].time, result[1].toXMLString(), result[2][0], result[3].get(0)]).toEqual([5, "<a>b</a>", -1, 9]);
  expect(result[4]).toBeInstanceOf(Dictionary);
  expect(result[5]).toBe(result);
});

test.each([0, 3])("AMF%i restores a class once it has an alias", (version) => {
  class Save {
    score = 0;
    secret = 0;
    static {
      declareClass(this, "Save", {
        members: { score: "int", secret: { kind: "var", type: "int", access: "private" } },
      });
    }
  }
  const save = Object.assign(new Save(), { score: 4, secret: 5 });
  expect(copy(save, version)).toStrictEqual({ score: 4 });
  registerClassAlias("save", Save);
  expect(copy(save, version)).toStrictEqual(Object.assign(new Save(), { score: 4 }));
  expect([getClassByAlias("save"), errorIdOf(() => getClassByAlias("other"))]).toEqual([Save, 1014]);
});

test("an IExternalizable shares the message's references", () => {
  class Box {
    item: unknown;
    writeExternal(output: ByteArray) {
      output.writeObject(this.item);
    }
    readExternal(input: ByteArray) {
      this.item = input.readObject();
    }
    static {
      declareClass(this, "Box", { interfaces: [IExternalizable] });
    }
  }
  const box = Object.assign(new Box(), { item: {} });
  expect(errorIdOf(() => copy(box))).toBe(2004);
  registerClassAlias("box", Box);
  const [item, result] = copy([box.item, box]);
  expect(result.item).toBe(item);
});

test("damaged data gives a value or one of Flash's errors", () => {
  check(
    fc.property(fc.array(fc.oneof(fc.nat(18), fc.nat(255))), fc.constantFrom(0, 3), (data, version) => {
      const bytes = byteArrayOf(Uint8Array.from(data));
      bytes.objectEncoding = version;
      expect(errorIdOf(() => bytes.readObject())).toBeTypeOf("number");
    }),
    500,
  );
});

test.each([
  [3, "070b3c61202f3e"],
  [0, "0f000000053c61202f3e"],
])("an XMLDocument has a form of its own in AMF%i", (version, hex) => {
  const bytes = written(new XMLDocument("<a/>"), version);
  expect(Buffer.from(bytes.$bytes).toString("hex")).toBe(hex);
  expect(bytes.readObject().firstChild.nodeName).toBe("a");
});
