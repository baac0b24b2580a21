import fc from "fast-check";
import { expect, it } from "vitest";
import { Date } from "../../runtime-shim/as3/index.js";
import { SharedObject } from "../../runtime-shim/flash/net/SharedObject.js";
import { byteArrayOf } from "../../runtime-shim/flash/utils/ByteArray.js";
import { fakePlayer, fakeStorage } from "../support/fakePlayer.js";

/** Starts the program afresh and opens its save. */
function reopen(storage) {
  const { player } = fakePlayer({ storage });
  return { player, save: SharedObject.getLocal("slot") };
}

function savedStorage(data) {
  const storage = fakeStorage();
  const { save } = reopen(storage);
  Object.assign(save.data, data);
  expect(save.flush()).toBe("flushed");
  return storage;
}

it("keeps AMF's types from run to run", () => {
  const { data } = reopen(savedStorage({ when: new Date(5), bytes: byteArrayOf(Uint8Array.of(1, 2)), none: NaN })).save;
  expect([data.when.getTime(), data.bytes.length, data.none]).toEqual([5, 2, NaN]);
});

it("keeps any plain data", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: "small" },
      fc.double(),
      fc.string(),
      fc.boolean(),
      fc.array(tie("value")),
      fc.dictionary(fc.constantFrom("a", "b"), tie("value")),
    ),
  }));
  fc.assert(
    fc.property(value, (item) => void expect(reopen(savedStorage({ item })).save.data).toEqual({ item })),
    { seed: 9, numRuns: 50 },
  );
});

it("saves a change when the program stops, and leaves an untouched object alone", () => {
  const storage = savedStorage({ level: 1 });
  const reader = reopen(storage);
  const writer = reopen(storage);
  writer.save.data.level = 2;
  writer.player.stop();
  reader.player.stop();
  expect(reopen(storage).save.data).toEqual({ level: 2 });
});

it("throws #2130 when storage fails, and leaves the earlier save whole", () => {
  const storage = savedStorage({ level: 1 });
  const { save } = reopen(storage);
  save.data.level = 2;
  storage.broken = true;
  expect(() => save.flush()).toThrow("#2130");
  expect(reopen(storage).save.data).toEqual({});
  storage.broken = false;
  expect(reopen(storage).save.data).toEqual({ level: 1 });
});

it("sets aside a save that storage refused to read, before it writes over it", () => {
  const storage = savedStorage({ level: 9 });
  const [[key, text]] = storage.items;
  storage.broken = true;
  const { save } = reopen(storage);
  storage.broken = false;
  save.data.level = 1;
  save.flush();
  expect([reopen(storage).save.data, storage.items.get(`${key}#unreadable`)]).toEqual([{ level: 1 }, text]);
});

it.each([
  ["cut short", (text) => text.slice(0, -9)],
  ["with broken AMF", (text) => text.replace(/"amf":".*"/, '"amf":"Cg=="')],
  ["of a later version", (text) => text.replace('"version":1', '"version":2')],
])("starts empty from a save %s, which it sets aside", (_, spoil) => {
  const storage = savedStorage({ level: 1 });
  const [[key, text]] = storage.items;
  storage.items.set(key, spoil(text));
  const { save } = reopen(storage);
  expect(save.data).toEqual({});
  save.flush();
  expect(storage.items.get(`${key}#unreadable`)).toBe(spoil(text));
});

it("gives one object for a name, clears it, and refuses a bad name", () => {
  const storage = savedStorage({ level: 1 });
  const { save } = reopen(storage);
  expect(SharedObject.getLocal("slot")).toBe(save);
  expect(SharedObject.getLocal("slot", "/")).not.toBe(save);
  save.clear();
  expect([save.size, storage.items.size]).toEqual([0, 0]);
  expect(() => SharedObject.getLocal("two words")).toThrow("#2134");
});
