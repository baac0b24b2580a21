import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isIn } from "../../runtime-shim/as3/properties/access.js";
import { ByteArray, byteArrayOf, linkBytes } from "../../runtime-shim/flash/utils/ByteArray.js";
import { check, errorIdOf } from "./support.js";

const hex = (bytes: ByteArray) => Buffer.from(bytes.$bytes).toString("hex");

test("grows with zeros, and forgets what it cut off", () => {
  const bytes = new ByteArray();
  bytes.writeInt(-1);
  bytes.length = 1;
  expect(bytes.position).toBe(1);
  bytes.position = 3;
  bytes.endian = "littleEndian";
  bytes.writeShort(0x1234);
  bytes.set(6, "257");
  expect(hex(bytes)).toBe("ff000034120001");
  expect([bytes.get(7), (bytes as any)[3], isIn(6, bytes), isIn(7, bytes)]).toEqual([undefined, 0x34, true, false]);
});

test("a read past the end throws and stays where it was", () => {
  const bytes = byteArrayOf(Uint8Array.of(1, 2, 3));
  expect([errorIdOf(() => bytes.readInt()), bytes.position]).toEqual([2030, 0]);
  expect(
    [() => bytes.writeUTF(null!), () => bytes.writeBytes(bytes, 2, 2), () => (bytes.endian = "x")].map(errorIdOf),
  ).toEqual([2007, 2006, 2008]);
});

test("copies within itself", () => {
  const bytes = byteArrayOf(Uint8Array.of(1, 2, 3));
  bytes.position = 2;
  bytes.writeBytes(bytes);
  expect(hex(bytes)).toBe("0102010203");
});

test("each instance of a linked class has its own copy of the file", () => {
  class Level extends ByteArray {}
  const file = Uint8Array.of(7);
  linkBytes(Level, () => file);
  new Level().set(0, 1);
  expect(hex(new Level())).toBe("07");
});

describe("text", () => {
  test.each([
    ["shift-jis", "aあ", "6182a0"],
    ["gb2312", "中", "d6d0"],
    ["iso-8859-1", "é", "e9"],
    ["windows-1251", "я", "ff"],
    ["unicodeFFFE", "é", "00e9"],
    ["no such set", "é", "c3a9"],
  ])("%s", (charSet, text, expected) => {
    const bytes = new ByteArray();
    bytes.writeMultiByte(text, charSet);
    bytes.position = 0;
    expect([hex(bytes), bytes.readMultiByte(bytes.length, charSet)]).toEqual([expected, text]);
  });

  test("toString follows a byte order mark and keeps bytes that aren't UTF-8", () => {
    expect(byteArrayOf(Uint8Array.of(0xff, 0xfe, 0x41, 0)).toString()).toBe("A");
    expect(byteArrayOf(Uint8Array.of(0xe9, 0xc3, 0xa9)).toString()).toBe("éé");
  });
});

describe("compression", () => {
  const chunks = fc.array(fc.tuple(fc.uint8Array({ maxLength: 40 }), fc.nat(30)), { maxLength: 12 });
  const repetitive = chunks.map((parts) =>
    Uint8Array.from(
      parts.flatMap(([chunk, times]) =>
        Array(times)
          .fill([...chunk])
          .flat(),
      ),
    ),
  );

  test.each(["zlib", "deflate", "lzma"])("%s round-trips", (algorithm) => {
    check(
      fc.property(repetitive, (data) => {
        const bytes = byteArrayOf(data.slice());
        bytes.compress(algorithm);
        bytes.uncompress(algorithm);
        expect(Buffer.compare(bytes.$bytes, data)).toBe(0);
      }),
      40,
    );
  });

  test("zlib agrees with Node's, and damaged data is left as it was", () => {
    const bytes = byteArrayOf(new Uint8Array(deflateSync("hello")));
    bytes.uncompress();
    bytes.compress();
    expect(inflateSync(bytes.$bytes).toString()).toBe("hello");
    bytes.set(bytes.length - 1, 0);
    const damaged = hex(bytes);
    expect([errorIdOf(() => bytes.uncompress()), hex(bytes)]).toEqual([2058, damaged]);
  });

  test("reads what liblzma wrote, but not a part of it", () => {
    const packed = Buffer.from(
      "XQAAgAC4BgAAAAAAAAA6GgjOdsfl6dYHNMPRDr/OVeGqveRpVGGd5EBeTS8mXAMnaxFXm8IGY0XCkpUxMImXJGHS5OBjp0wK/lz/E6JmxJHK0hQ3QyXKnO1IzlWjZo7//8P7AAA=",
      "base64",
    );
    const bytes = byteArrayOf(packed);
    bytes.uncompress("lzma");
    expect(bytes.toString()).toBe(
      "the quick brown fox, the quick brown dog; ".repeat(40) + String.fromCharCode(...Array(40).keys()),
    );
    expect(errorIdOf(() => byteArrayOf(packed.subarray(0, 40)).uncompress("lzma"))).toBe(2058);
  });
});
