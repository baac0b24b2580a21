import fc from "fast-check";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decodeBytes } from "../../src/project/encodings.js";
import { diskHost } from "../../src/project/FileHost.js";
import { Files, MAX_FILE_BYTES } from "../../src/project/Files.js";
import { folderWith } from "../support/built.js";

function read(bytes: Uint8Array | string, encoding?: string) {
  return new Files(diskHost, encoding).text(join(folderWith({ "A.as": bytes }), "A.as"));
}

const traceOf = (text: string) => `// A test.\ntrace("${text}");\n`;
const traceOfBytes = (hex: string) => Buffer.from(traceOf(Buffer.from(hex, "hex").toString("latin1")), "latin1");
const utf16be = (text: string) => Buffer.from(text, "utf16le").swap16();

describe("a file reads as its clean form does", () => {
  const clean = traceOf("déjà 日本 😀");
  test.each([
    ["UTF-8", clean],
    ["UTF-8 with a mark", `\ufeff${clean}`],
    ["UTF-8 with two marks", `\ufeff\ufeff${clean}`],
    ["UTF-16LE", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["UTF-16BE", utf16be(`\ufeff${clean}`)],
    ["UTF-16LE without a mark", Buffer.from(clean, "utf16le")],
    ["UTF-16BE without a mark", utf16be(clean)],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["a closing Ctrl-Z", `${clean}\x1a`],
  ])("%s", (_, bytes) => {
    expect(read(bytes)).toEqual({ text: clean, diagnostics: [] });
  });

  test.each([
    ["Windows-1252", "64e96ae020937675942080", "déjà “vu” €"],
    ["Windows-1252 that is valid GBK too", "4772f6df656e", "Größen"],
    ["Shift-JIS", "82b182f182c982bf82cd90a28a45", "こんにちは世界"],
    ["Shift-JIS with a backslash for a second byte", "835c815b8358955c", "ソース表"],
    ["GBK", "c4e3bac3cac0bde7", "你好世界"],
  ])("%s", (_, hex, text) => {
    expect(read(traceOfBytes(hex))).toEqual({ text: traceOf(text), diagnostics: [] });
  });

  test("any text, in any marked encoding", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), (text) => {
        const marked = `\ufeff/${text}`;
        for (const bytes of [Buffer.from(marked), Buffer.from(marked, "utf16le"), utf16be(marked)]) {
          expect(decodeBytes(bytes).text).toBe(`/${text}`);
        }
      }),
      { seed: 1 },
    );
  });
});

describe("an encoding that can't be told", () => {
  const russian = "cff0e8e2e5f22c20ece8f0";

  test("is an error at the first string that it affects, which names the flag", () => {
    const [diagnostic] = read(traceOfBytes(russian)).diagnostics;
    expect(diagnostic).toMatchObject({ code: "unsure-encoding", severity: "error", location: { line: 2, column: 8 } });
    expect(diagnostic.hint).toContain("--encoding");
  });

  test("is only a warning in a comment", () => {
    const bytes = Buffer.concat([Buffer.from("// "), Buffer.from(russian, "hex")]);
    expect(read(bytes).diagnostics).toMatchObject([{ code: "unsure-encoding", severity: "warning" }]);
  });

  test("is taken from the option, which leaves UTF-8 files alone", () => {
    const clean = { text: traceOf("Привет, мир"), diagnostics: [] };
    expect(read(traceOfBytes(russian), "windows-1251")).toEqual(clean);
    expect(read(clean.text, "windows-1251")).toEqual(clean);
  });

  test("a stray byte doesn't garble the rest of a UTF-8 file", () => {
    const { text, diagnostics } = read(Buffer.concat([Buffer.from(`${traceOf("déjà")}// `), Buffer.of(0xa9)]));
    expect(text).toContain("déjà");
    expect(diagnostics).toMatchObject([{ code: "invalid-bytes", severity: "warning", location: { line: 3 } }]);
  });
});

test("any bytes decode without a throw", () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => typeof decodeBytes(bytes).text === "string"),
    { seed: 2, numRuns: 2000 },
  );
});

test("a binary file is named as one", () => {
  expect(read(Buffer.from("CWS\x09\0\0\0\x01\x02")).diagnostics).toMatchObject([{ code: "binary-file" }]);
});

test("a file over the limit is refused unread", () => {
  const host = { ...diskHost, stat: () => ({ isFolder: false, size: MAX_FILE_BYTES + 1 }) };
  expect(new Files(host).text("/Huge.as").diagnostics).toMatchObject([{ code: "file-too-large" }]);
});
