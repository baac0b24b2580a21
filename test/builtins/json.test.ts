import fc from "fast-check";
import { expect, test } from "vitest";
import { declareClass } from "../../runtime-shim/as3/classes/declareClass.js";
import { JSON } from "../../runtime-shim/as3/toplevel/JSON.js";
import { ByteArray } from "../../runtime-shim/flash/utils/ByteArray.js";
import { check, errorIdOf } from "./support.js";

class Player {
  name = "p";
  secret = 1;
  cache = 2;
  get level() {
    return 3;
  }
  static {
    const secret = { kind: "var", type: "int", access: "private" } as const;
    declareClass(this, "Player", {
      members: { name: "String", secret, cache: { kind: "var", type: "int", metadata: [{ name: "Transient" }] } },
    });
  }
}

test("writes public variables and getters", () => {
  expect(JSON.stringify([new Player(), new ByteArray(), NaN, () => 0])).toBe(
    '[{"name":"p","level":3},"ByteArray",null,null]',
  );
});

test("replacers and revivers", () => {
  expect(JSON.stringify({ a: 1, b: 2 }, ["b", "b"])).toBe('{"b":2}');
  expect(JSON.stringify({ a: 1 }, (key: string, value: any) => (key ? value + 1 : value))).toBe('{"a":2}');
  expect(JSON.parse('{"a":007,"b":"00"}', (key: string, value: any) => (key === "a" ? value + 1 : value))).toEqual({
    a: 8,
    b: "00",
  });
});

test("errors", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  const actions = [
    () => JSON.stringify(cycle),
    () => JSON.stringify(1, 1),
    () => JSON.parse("{a:1}"),
    () => JSON.parse(null!),
  ];
  expect(actions.map(errorIdOf)).toEqual([1129, 1131, 1132, 1132]);
});

test("lays plain data out as JavaScript does, and reads it back", () => {
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.integer(),
      fc.string(),
      fc.array(tie("data")),
      fc.dictionary(fc.string(), tie("data")),
    ),
  }));
  check(
    fc.property(data, fc.nat(12), (value, gap) => {
      const text = JSON.stringify(value, null, gap);
      expect(text).toBe(globalThis.JSON.stringify(value, null, gap));
      expect(JSON.parse(text)).toEqual(value);
    }),
    60,
  );
});
