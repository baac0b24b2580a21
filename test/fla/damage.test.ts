import fc from "fast-check";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FlaError, MAX_XML_BYTES } from "../../src/project/fla/limits.js";
import { loadProject } from "../../src/project/loadProject.js";
import { ProjectError } from "../../src/project/Project.js";
import { folderWith } from "../support/built.js";
import {
  artOf,
  convert,
  exportedAs,
  fla,
  frame,
  instance,
  layer,
  matrix,
  read,
  square,
  symbol,
  tag,
  xflFiles,
} from "./support.js";

const numRuns = Number(process.env.AS3TS_MUTATIONS ?? 400);
const row = Buffer.concat([Buffer.of(3, 5, 4, 0, 1, 0, 1, 0), Buffer.alloc(16), Buffer.of(1, 0, 255, 1, 2, 3)]);
const sample = {
  media: [
    tag("DOMBitmapItem", { name: "dot", bitmapDataHRef: "dot.dat", ...exportedAs("Dot") }),
    tag("DOMSoundItem", { name: "hum", soundDataHRef: "dot.dat", format: "22kHz 16bit Mono", sampleCount: 10 }),
  ],
  files: { "bin/dot.dat": row },
  symbols: [symbol("Box", exportedAs("Box"), layer({}, frame(0, { script: "stop();" }, square(10))))],
  layers: [
    layer({ layerType: "mask" }, frame(0, { duration: 4, soundName: "hum" }, square(5), instance("dot"))),
    layer(
      { parentLayerIndex: 0 },
      frame(0, { duration: 3, tweenType: "motion", acceleration: 20 }, instance("Box", { name: "box" })),
      frame(
        3,
        { name: "end" },
        instance("Box", { symbolType: "graphic", loop: "loop", firstFrame: 1 }, matrix({ a: 2, tx: 9 })),
      ),
    ),
  ],
};

/** Converts the bytes, and lets through any error but ours. */
function survives(bytes) {
  try {
    convert(read(bytes));
  } catch (error) {
    if (!(error instanceof ProjectError || error instanceof FlaError)) throw error;
  }
}

test("a wrong directory size, or no directory at all, loses nothing", () => {
  const whole = fla(sample);
  const wrongSize = Buffer.from(whole);
  wrongSize.writeUInt32LE(whole.readUInt32LE(whole.length - 10) + 54, whole.length - 10);
  for (const bytes of [wrongSize, whole.subarray(0, whole.indexOf("PK\x01\x02"))])
    expect(convert(read(bytes)).art).toEqual(artOf(sample));
});

test.each([0, 6])("cut and mutated archives give our own errors, at compression level %i", (level) => {
  const whole = fla(sample, level);
  const place = fc.nat(whole.length - 1);
  const mutations = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 });
  const property = fc.property(mutations, fc.option(place, { nil: undefined }), (changes, length) => {
    const bytes = Buffer.from(whole.subarray(0, length));
    for (const [at, value] of changes) bytes[at] = value;
    survives(bytes);
  });
  fc.assert(property, { seed: 7, numRuns });
});

test("so do wild attribute values", () => {
  const files = Object.entries(xflFiles(sample)).filter(([name]) => name.endsWith(".xml"));
  const wild = fc.constantFrom(
    "",
    "-1",
    "0",
    "1",
    "0.5",
    "1e308",
    "99999999",
    "Box",
    "dot",
    "hum",
    "graphic",
    "button",
    "mask",
    "guide",
    "shape",
    "motion object",
    "__proto__",
  );
  const property = fc.property(
    fc.dictionary(fc.nat(60).map(String), wild, { maxKeys: 6, noNullPrototype: true }),
    (values) => {
      let count = 0;
      const changed = files.map(([name, xml]) => [
        name,
        xml.replace(/="[^"]*"/g, (old) => (++count in values ? `="${values[count]}"` : old)),
      ]);
      survives(fla({ files: { ...sample.files, ...Object.fromEntries(changed) } }, 0));
    },
  );
  fc.assert(property, { seed: 7, numRuns });
});

const graphic = (name) => instance(name, { symbolType: "graphic" });
const doubling = Array.from({ length: 40 }, (_, at) =>
  symbol(`S${at}`, {}, layer({}, frame(0, {}, graphic(`S${at + 1}`), graphic(`S${at + 1}`)))),
);

test.each([
  [
    "a graphic inside itself",
    { symbols: [symbol("A", exportedAs("A"), layer({}, frame(0, {}, graphic("A"))))] },
    /nested more than 64/,
  ],
  ["graphics that multiply", { symbols: doubling, layers: [layer({}, frame(0, {}, graphic("S0")))] }, /objects in all/],
  ["an endless timeline", { layers: [layer({}, frame(0, { duration: 1e9 }))] }, /more than 65535 frames/],
  ["endless nesting", { files: { "DOMDocument.xml": "<a>".repeat(100_000) } }, /nested too deeply/],
  ["a file that swells", { files: { "DOMDocument.xml": Buffer.alloc(MAX_XML_BYTES + 1) } }, /unpacks to more than/],
  ["a path for a class name", { symbols: [symbol("A", exportedAs("../../A"))] }, /is not a class name/],
  ["code for a class name", { settings: { DocumentClass: "A {} class B" } }, /is not a class name/],
])("%s is refused", (_, document, message) => {
  expect(() => artOf(document)).toThrow(message);
});

test("an XFL folder can't name files outside itself", () => {
  const document = (href) => tag("DOMDocument", {}, tag("symbols", {}, tag("Include", { href })));
  const root = folderWith({
    "other.xml": symbol("A", {}),
    "up/DOMDocument.xml": document("../../other.xml"),
    "up/LIBRARY/a.xml": "",
    "link/DOMDocument.xml": document("other.xml"),
  });
  symlinkSync(root, join(root, "link/LIBRARY"), "junction");
  for (const folder of ["up", "link"]) expect(() => loadProject(join(root, folder))).toThrow(/lies outside its folder/);
});

test("a binary FLA is told how to be saved anew", () => {
  const root = folderWith({ "old.fla": Buffer.from("d0cf11e0a1b11ae1", "hex") });
  const diagnostic = expect.objectContaining({ code: "binary-fla", hint: expect.stringContaining("Save As") });
  for (const input of [root, join(root, "old.fla")])
    expect(() => loadProject(input)).toThrow(expect.objectContaining({ diagnostic }));
});

test("a folder's XML may have been saved in UTF-16 or a code page, unless its bytes fit several", () => {
  const xmlOf = (name: string) => xflFiles({ layers: [layer({ name })] })["DOMDocument.xml"];
  const layerIn = (bytes: Buffer) => {
    const folder = folderWith({ "DOMDocument.xml": bytes });
    return loadProject(join(folder, "DOMDocument.xml")).fla.document.scenes[0].layers[0].name;
  };
  expect(layerIn(Buffer.from(`\ufeff${xmlOf("Tür")}`, "utf16le"))).toBe("Tür");
  expect(layerIn(Buffer.from(xmlOf("café"), "latin1"))).toBe("café");
  expect(() => layerIn(Buffer.from(xmlOf("\xa4\xa4"), "latin1"))).toThrow(/needs saving as UTF-8/);
});
