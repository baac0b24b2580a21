import { expect, it } from "vitest";
import {
  attributeName,
  callProperty,
  declareClass,
  deleteProperty,
  descendantsOf,
  getProperty,
  isIn,
  keysOf,
  QName,
  valuesOf,
} from "../../runtime-shim/as3/index.js";
import { ByteArray } from "../../runtime-shim/flash/utils/ByteArray.js";
import { Proxy } from "../../runtime-shim/flash/utils/Proxy.js";

class Echo extends Proxy {
  heard = [];
  static {
    declareClass(this, "Echo", { dynamic: true, members: { heard: "Array" } });
  }
  flash_proxy$getProperty(name) {
    return `${typeof name} ${this.flash_proxy$isAttribute(name) ? "@" : ""}${name}`;
  }
  flash_proxy$setProperty(name, value) {
    this.heard.push(`${name}=${value}`);
  }
  flash_proxy$callProperty(name, ...args) {
    return `${name}(${args})`;
  }
  flash_proxy$hasProperty(name) {
    return name === "yes";
  }
  flash_proxy$nextNameIndex(index) {
    return index < 2 ? index + 1 : 0;
  }
  flash_proxy$nextName(index) {
    return `k${index}`;
  }
  flash_proxy$nextValue(index) {
    return index * 10;
  }
}

it("hands names over as QNames, and indexes as strings", () => {
  const echo = new Echo();
  expect([echo.a, echo[3], getProperty(echo, new QName("u", "b")), getProperty(echo, attributeName("c"))]).toEqual([
    "object a",
    "string 3",
    "object u::b",
    "object @c",
  ]);
});

it("hands over writes, calls, `in` and loops, but not declared members", () => {
  const echo = new Echo();
  echo.a = 1;
  expect(getProperty(echo, "heard")).toEqual(["a=1"]);
  expect(callProperty(echo, "getProperty", 1, 2)).toBe("getProperty(1,2)");
  expect([isIn("yes", echo), isIn("no", echo)]).toEqual([true, false]);
  expect([...keysOf(echo), ...valuesOf(echo)]).toEqual(["k1", "k2", 10, 20]);
});

it("throws for what the subclass doesn't override", () => {
  expect(() => deleteProperty(new Echo(), "a")).toThrow("#2092");
  expect(() => descendantsOf(new Echo(), "a")).toThrow("#2093");
});

it("is written to AMF as it enumerates", () => {
  const bytes = new ByteArray();
  bytes.writeObject(new Echo());
  bytes.position = 0;
  expect(bytes.readObject()).toMatchObject({ k1: 10, k2: 20 });
});
