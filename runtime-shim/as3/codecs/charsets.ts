/** Text in the character sets that `readMultiByte` and `writeMultiByte` name. The platform's decoders are the tables. */
import { notProvided } from "../errors/notProvided.js";
import { decodeUtf8, encodeUtf8, withoutUtf8Mark } from "./utf8.js";

const QUESTION_MARK = 0x3f;
/** Flash's names that the Encoding Standard lacks. */
const ALIASES: Record<string, string> = {
  unicode: "utf-16le",
  unicodefffe: "utf-16be",
  "shift-jis": "shift_jis",
  "x-euc": "euc-jp",
  "cn-gb": "gbk",
  "euc-cn": "gbk",
  "x-euc-cn": "gbk",
  "x-ansi": "windows-1252",
  "dos-874": "windows-874",
};
/** Flash's names for character sets that no platform decodes. */
const UNAVAILABLE =
  /^(?:ibm(?!866|819)|cp[48]\d\d$|dos-|x-(?:ebcdic|iscii|ia5|mac-|chinese|europa)|johab|utf-7|hz-gb|iso-2022-kr)/;
const DOUBLE_BYTE = ["shift_jis", "euc-jp", "euc-kr", "gbk", "gb18030", "big5"];

const decoders = new Map<string, TextDecoder>();
const encodingTables = new Map<string, Map<string, number>>();

function decoderFor(charSet: string): TextDecoder {
  const label = charSet.toLowerCase();
  if (!decoders.has(label)) decoders.set(label, createDecoder(Object.hasOwn(ALIASES, label) ? ALIASES[label] : label));
  return decoders.get(label);
}

function createDecoder(label: string): TextDecoder {
  try {
    return new TextDecoder(label);
  } catch {
    if (UNAVAILABLE.test(label)) throw notProvided(`The character set ${label}`);
    // Flash takes a name that it doesn't know for the system's code page.
    return new TextDecoder("utf-8");
  }
}

export function decodeText(bytes: Uint8Array, charSet: string): string {
  const decoder = decoderFor(charSet);
  return decoder.encoding === "utf-8" ? decodeUtf8(withoutUtf8Mark(bytes)) : decoder.decode(bytes);
}

/** A character that the set lacks becomes a question mark. */
export function encodeText(text: string, charSet: string): Uint8Array {
  const decoder = decoderFor(charSet);
  if (decoder.encoding === "utf-8") return encodeUtf8(text);
  if (decoder.encoding.startsWith("utf-16")) return encodeUtf16(text, decoder.encoding === "utf-16le");
  if (decoder.encoding === "iso-2022-jp") throw notProvided("Writing the character set iso-2022-jp");
  const table = encodingTableOf(decoder);
  const bytes: number[] = [];
  for (const character of text) {
    const code = character < "\x80" ? character.charCodeAt(0) : (table.get(character) ?? QUESTION_MARK);
    if (code > 0xff) bytes.push(code >> 8);
    bytes.push(code & 0xff);
  }
  return Uint8Array.from(bytes);
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Decodes every sequence of one or two bytes, to learn which gives each character. */
function encodingTableOf(decoder: TextDecoder): Map<string, number> {
  let table = encodingTables.get(decoder.encoding);
  if (table) return table;
  encodingTables.set(decoder.encoding, (table = new Map()));
  const last = DOUBLE_BYTE.includes(decoder.encoding) ? 0xfefe : 0xff;
  for (let code = 0x80; code <= last; code = code === 0xff ? 0x8140 : code + 1) {
    const character = decoder.decode(code > 0xff ? Uint8Array.of(code >> 8, code) : Uint8Array.of(code));
    if (character.length === 1 && character !== "\ufffd" && !table.has(character)) table.set(character, code);
  }
  return table;
}

/** Text that is UTF-8 unless a byte order mark says otherwise. */
export function decodeMarkedText(bytes: Uint8Array): string {
  const mark = bytes.length >= 3 ? (bytes[0] << 8) | bytes[1] : 0;
  if (mark !== 0xfeff && mark !== 0xfffe) return decodeUtf8(withoutUtf8Mark(bytes));
  return new TextDecoder(mark === 0xfeff ? "utf-16be" : "utf-16le").decode(bytes.subarray(0, bytes.length & ~1));
}
