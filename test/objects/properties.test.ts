import { describe, expect, test } from "vitest";
import * as rt from "../../runtime-shim/as3/index.js";
import { errorOf } from "./support.js";

const {
  callProperty,
  construct,
  deleteProperty,
  getProperty,
  hasOwn,
  isIn,
  keysOf,
  multiname,
  prototypeOf,
  setProperty,
  valuesOf,
} = rt;

class Sealed {
  count = 0;
  limit = 9;
  secret = "s";
  ns$word = "w";
  static total = 1;
  get size() {
    return 3;
  }
  twice(n) {
    return n + n;
  }
  static {
    rt.declareClass(this, "p::Sealed", {
      members: {
        count: "int",
        limit: { kind: "const", type: "int" },
        secret: { kind: "var", type: "String", access: "private" },
        ns$word: { kind: "var", type: "String", name: "word", uri: "urn:ns" },
        twice: { kind: "method", type: "int", parameters: ["int"] },
      },
    });
  }
}

class Open extends Sealed {
  override twice() {
    return -1;
  }
  static {
    rt.declareClass(this, "p::Open", { dynamic: true });
  }
}

describe("declared members", () => {
  test("stores and calls coerce", () => {
    const object = new Sealed();
    expect(setProperty(object, "count", "2.5")).toBe("2.5");
    rt.property(object, "count").value += 1.5;
    expect([object.count, callProperty(object, "twice", "4")]).toEqual([3, 8]);
    expect(() => callProperty(object, "twice")).toThrow("on p::Sealed/twice(). Expected 1, got 0.");
  });

  test("each misuse has its error", () => {
    const object = new Sealed();
    expect(["other", "limit", "size", "twice"].map((key) => errorOf(() => setProperty(object, key, 1)))).toEqual([
      1056, 1074, 1074, 1037,
    ]);
    expect(errorOf(() => getProperty(object, "other"))).toBe(1069);
    expect(errorOf(() => callProperty(object, "count"))).toBe(1006);
    expect(errorOf(() => deleteProperty("text", "length"))).toBe(1120);
    expect(deleteProperty(object, "count")).toBe(false);
  });

  test("methods come bound, once for each object", () => {
    const object = new Sealed();
    expect(getProperty(object, "twice")).toBe(rt.bound(object, object.twice));
    expect(getProperty(object, "twice")).not.toBe(getProperty(new Sealed(), "twice"));
    expect(errorOf(() => construct(getProperty(object, "twice")))).toBe(1064);
  });

  test("a name reaches only what its scope can see", () => {
    const object = new Open();
    expect(getProperty(object, multiname("secret", "p::Sealed"))).toBe("s");
    expect(getProperty(object, multiname("secret", "q::"))).toBeUndefined();
    setProperty(object, multiname("secret", "q::"), "dynamic");
    expect([object.secret, [...keysOf(object)], [...valuesOf(object)]]).toEqual(["s", ["secret"], ["dynamic"]]);
    expect(getProperty(object, multiname("word", "q::", rt.defineNamespace("urn:ns")))).toBe("w");
    expect(getProperty(object, new rt.QName("urn:ns", "word"))).toBe("w");
    expect([hasOwn(object, "word"), hasOwn(object, "twice"), isIn("toString", object)]).toEqual([false, true, true]);
  });

  test("super skips the override", () => {
    expect(rt.callSuper(Open, new Open(), "twice", 2)).toBe(4);
    expect(errorOf(() => rt.callSuper(Open, new Open(), "absent"))).toBe(1070);
  });

  test("statics are not inherited, and a class takes dynamic properties", () => {
    expect([getProperty(Sealed, "total"), getProperty(Open, "total"), getProperty(Sealed, "name")]).toEqual([
      1,
      undefined,
      undefined,
    ]);
    setProperty(Sealed, "extra", 2);
    expect([...keysOf(Sealed)]).toEqual(["extra"]);
  });

  test("a class with no declaration is lenient and enumerates nothing", () => {
    const object = new (class {
      field = 1;
    })();
    setProperty(object, "other", 2);
    expect([getProperty(object, "field"), getProperty(object, "absent"), [...keysOf(object)]]).toEqual([
      1,
      undefined,
      [],
    ]);
  });
});

describe("prototypes", () => {
  test("additions reach values without touching JavaScript's globals", () => {
    setProperty(prototypeOf(String), "shout", function () {
      return `${this}!`;
    });
    setProperty(Math, "tau", 6);
    getProperty(Math, "abs");
    expect([callProperty("hi", "shout"), getProperty(Math, "tau")]).toEqual(["hi!", 6]);
    expect(["shout" in String.prototype, "tau" in Math, Object.getOwnPropertySymbols(Math).length]).toEqual([
      false,
      false,
      1,
    ]);
  });

  test("a class's prototype changes conversions and enumerates", () => {
    class Base {
      static {
        rt.declareClass(this, "p::Base");
      }
    }
    class Derived extends Base {}
    setProperty(prototypeOf(Base), "toString", () => "custom");
    expect([rt.stringOf(new Derived()), [...keysOf(new Derived())]]).toEqual(["custom", ["toString"]]);
    expect(rt.constructorOf(new Derived())).toBe(Derived);
  });

  test("any function constructs", () => {
    function Animal(name) {
      this.name = name;
    }
    const Dog = () => {};
    setProperty(Dog, "prototype", construct(Animal, "Rex"));
    const dog = construct(Dog);
    expect([getProperty(dog, "name"), hasOwn(dog, "name"), rt.instanceOf(dog, Animal)]).toEqual(["Rex", false, true]);
    expect(errorOf(() => setProperty(Dog, "prototype", 1))).toBe(1049);
  });

  test("Object.prototype.toString names the class of anything", () => {
    const toString = getProperty(prototypeOf(Object), "toString");
    const values = [1, "", [], null, prototypeOf(rt.Error), Sealed];
    expect(values.map((value) => rt.callWithThis(toString, value)).join()).toBe(
      "[object Number],[object String],[object Array],[object global],[object Error],[class Sealed]",
    );
  });

  test("JavaScript's own properties are not seen", () => {
    const found = [
      getProperty({}, "__proto__"),
      getProperty([], "flat"),
      getProperty(() => 1, "name"),
      getProperty(new rt.Error(), "stack"),
    ];
    expect(found).toEqual([undefined, undefined, undefined, undefined]);
    expect([...keysOf(new rt.RangeError("x", 1))]).toEqual([]);
  });
});

describe("enumeration", () => {
  test("an Array gives indexes as numbers, skips holes, and then gives names", () => {
    const list = Object.assign(["a", undefined], { 5: "b", name: "c" });
    expect([[...keysOf(list)], [...valuesOf(list)]]).toEqual([
      [0, 1, 5, "name"],
      ["a", undefined, "b", "c"],
    ]);
    expect([...valuesOf(Object.assign([1], { name: 2 }))]).toEqual([1, 2]);
    expect([...keysOf(null), ...valuesOf("text")].filter((item) => typeof item !== "function")).toEqual([]);
  });

  test("a loop sees appends and deletions", () => {
    const list = [1];
    for (const item of valuesOf(list)) if (item < 3) list.push(item + 1);
    const record = { a: 1, b: 2, c: 3 };
    const seen = [];
    for (const key of keysOf(record)) seen.push(key, deleteProperty(record, "b"));
    expect([list, seen]).toEqual([
      [1, 2, 3],
      ["a", true, "c", true],
    ]);
  });

  test("a property stays out of loops until it is deleted", () => {
    const record = { a: 1 };
    rt.setEnumerable(record, "a", false);
    setProperty(record, "a", 2);
    expect([[...keysOf(record)], rt.isEnumerable(record, "a"), hasOwn(record, "a")]).toEqual([[], false, true]);
    deleteProperty(record, "a");
    setProperty(record, "a", 3);
    expect([...keysOf(record)]).toEqual(["a"]);
  });
});

test("a global object has its file's definitions, which neither enumerate nor delete", () => {
  const global = rt.scriptGlobal({
    get defined() {
      return 1;
    },
  });
  setProperty(global, "added", 2);
  expect([rt.readGlobal(global, "defined"), deleteProperty(global, "defined"), [...keysOf(global)]]).toEqual([
    1,
    false,
    ["added"],
  ]);
  expect(errorOf(() => rt.readGlobal(global, "absent"))).toBe(1065);
});
