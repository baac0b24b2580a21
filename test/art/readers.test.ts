import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readInstructions } from "../../runtime-shim/player/art/abc/instructions.js";
import { readAbc } from "../../runtime-shim/player/art/abc/readAbc.js";
import { soundDataOf } from "../../runtime-shim/player/art/audio.js";
import { ArtError } from "../../runtime-shim/player/art/limits.js";
import { readSwf } from "../../runtime-shim/player/art/swf/readSwf.js";
import { classesOfBytecode } from "../../src/assets/abc/classesOfBytecode.js";
import { libraryOfSwc } from "../../src/assets/swc/libraryOfSwc.js";
import { SourceText } from "../../src/util/SourceText.js";
import { parse } from "../../src/syntax/parse.js";
import { libraryCode, libraryFrames } from "./samples.js";
import * as s from "./swfWriter.js";

const MUTATIONS = Number(process.env.AS3TS_MUTATIONS ?? 400);

describe("SWF", () => {
  test.each(["F", "C", "Z"])("reads every kind of character from a %sWS file", (compression) => {
    const { art, scripts } = readSwf(s.swf(libraryFrames, { compression }));
    expect(art).toMatchObject({ width: 100, frameRate: 24, links: { "ui.Lamp": 3 } });
    expect(scripts).toHaveLength(1);
    expect(art.characters).toMatchObject({
      1: { figures: [{ path: "M0 0L10 0L10 10L0 10L0 0", fill: { color: 0xffff0000 } }, { stroke: { thickness: 2 } }] },
      2: { scale9Grid: [2, 2, 8, 8] },
      3: {
        frameCount: 3,
        labels: [["lit", 2]],
        frames: { 1: { place: [{ name: "bulb", blendMode: "multiply", filters: [{ args: [4, 4, 1] }] }] } },
      },
      4: { kind: "bitmap", width: 2, height: 1 },
      5: { figures: [{ fill: { id: 4, matrix: [10, 0, 0, 10, 0, 0] } }] },
      7: { end: { figures: [{ path: "M0 0L30 0L30 30L0 30L0 0", fill: { color: 0xffff0000 } }] } },
      8: { name: "Blocks", glyphs: [{ code: 65, advance: 1024 }, { code: 66 }] },
      9: { runs: [{ glyphs: [1, 0], advances: [10, 10] }] },
      10: { text: "AB", embedFonts: true, size: 10 },
      11: { parts: [{ id: 1, states: ["up", "over", "down", "hit"] }] },
      12: { format: "pcm16", sampleRate: 44100 },
      13: { kind: "binary" },
    });
  });

  test("any position survives the trip through a matrix", () => {
    const twips = fc.integer({ min: -60000, max: 60000 });
    const keepsPosition = fc.property(twips, twips, (x, y) => {
      const { art } = readSwf(s.swf([[s.clip(1), s.place(1, 1, { x: x / 20, y: y / 20 })]]));
      expect(art.characters[0]).toMatchObject({ frames: { 1: { place: [{ matrix: [1, 0, 0, 1, x / 20, y / 20] }] } } });
    });
    fc.assert(keepsPosition, { seed: 1 });
  });

  test("decodes ADPCM", () => {
    const data = Uint8Array.from(s.bits([2, 2], [100, 16], [0, 6], [7, 4], [15, 4]));
    const sound = soundDataOf({ kind: "sound", format: "adpcm", sampleRate: 44100, channels: 1, sampleCount: 3, data });
    expect([...sound.channels[0]].map((sample) => sample * 32768)).toEqual([100, 113, 83]);
  });

  const chain = (length, width) =>
    Array.from({ length }, (_, at) =>
      s.clip(
        at + 1,
        Array.from({ length: width }, (__, depth) => s.place(depth, at + 2)),
      ),
    );
  test.each([
    ["symbol 1 contains itself", s.swf([[s.clip(1, [s.place(1, 2)]), s.clip(2, [s.place(1, 1)])]])],
    ["nest more than 200 deep", s.swf([chain(300, 1)])],
    ["holds more than 1000000 objects", s.swf([chain(9, 10)])],
    ["unpacks to more than", Uint8Array.from([...Buffer.from("CWS\n"), ...s.u32(2 ** 31), ...deflateSync("")])],
    ["a bitmap of 65535 by 65535", s.swf([[s.tag(36, [1, 0, 5, 255, 255, 255, 255])]])],
    [/^in the tag DefineShape3 at byte \d+, it is cut short/, s.swf([[s.tag(32, [1, 0, 0xff])]])],
  ])("refuses a file where %s", (reason, bytes) => {
    expect(() => readSwf(bytes)).toThrow(reason);
  });

  test("unpacks no more than the header states", () => {
    const movie = s.swf([[]]);
    const padded = deflateSync(Buffer.concat([movie.subarray(8), Buffer.alloc(50_000_000)]));
    expect(readSwf(Uint8Array.from([67, ...movie.subarray(1, 8), ...padded])).art.width).toBe(100);
  });
});

describe("ABC", () => {
  test("reads classes, signatures and instructions", () => {
    const { classes, pool } = readAbc(Uint8Array.from(libraryCode));
    expect(classes.map(({ name }) => name.name)).toEqual(["Lamp", "Bulb", "Unused", "Adder"]);
    expect(classes[3].traits[0]).toMatchObject({
      method: { parameters: [{ type: { name: "int" } }, { defaultValue: { value: "x" } }], result: { name: "Number" } },
    });
    const stop = readInstructions((classes[0].traits[1] as any).method.body.code)[3];
    expect([stop.name, pool.multinames[stop.operands[0]].name]).toEqual(["callpropvoid", "stop"]);
  });

  test("resolves branches to offsets", () => {
    const code = Uint8Array.from([0x09, 0x10, 0xfb, 0xff, 0xff, 0x1b, 8, 0, 0, 0, 0xfb, 0xff, 0xff, 0x24, 0xff]);
    expect(readInstructions(code).map(({ operands }) => operands)).toEqual([[], [0], [13, 0], [-1]]);
  });
});

describe("damaged files", () => {
  const known = { has: () => true, requiredArgumentsOf: () => 0 };

  /** Whatever a library holds, the text made from it has to parse. */
  function readWhole(bytes: Uint8Array) {
    for (const { bytecode } of classesOfBytecode(readSwf(bytes).scripts.map(readAbc), "lib.swc")) {
      const source = new SourceText("Generated.as", bytecode.signatures(known).text);
      expect(parse(source, { defines: new Map(), readInclude: () => undefined }).diagnostics).toEqual([]);
    }
  }

  const subjects: [string, Uint8Array, (bytes: Uint8Array) => unknown][] = [
    ["a plain SWF", s.swf(libraryFrames), readWhole],
    ["a zlib SWF", s.swf(libraryFrames, { compression: "C" }), readWhole],
    ["an LZMA SWF", s.swf(libraryFrames, { compression: "Z" }), readWhole],
    ["a SWC", s.swc(s.swf(libraryFrames)), (bytes) => readWhole(libraryOfSwc(bytes))],
  ];

  test.each(subjects.slice(0, 3))("%s that is cut short is refused", (_, bytes, read) => {
    // The last bytes are only the end of the last frame and a checksum.
    for (let length = 0; length < bytes.length - 12; length += 7) {
      expect(() => read(bytes.subarray(0, length))).toThrow(ArtError);
    }
  });

  test.each(subjects)(
    "%s that is mutated or cut is read, or refused with a reason",
    { timeout: 600_000 },
    (_, bytes, read) => {
      const place = fc.nat(bytes.length - 1);
      const edits = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 });
      const survives = fc.property(edits, fc.option(place, { freq: 2 }), (changes, length) => {
        const mutant = bytes.slice(0, length ?? undefined);
        for (const [at, value] of changes) mutant[at] = value;
        try {
          read(mutant);
        } catch (error) {
          if (!(error instanceof ArtError)) throw error;
        }
      });
      fc.assert(survives, { seed: 7, numRuns: MUTATIONS, unbiased: true });
    },
  );
});
