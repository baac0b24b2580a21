/** Tells a file's encoding from its bytes. */

import { isAscii } from "node:buffer";

export interface Decoding {
  readonly text: string;
  readonly encoding: string;
  /** Set when the encoding is a guess: every encoding that the bytes fit, the guess first. */
  readonly candidates?: readonly string[];
  /** Some bytes are not valid in the encoding, and stand as U+FFFD in the text. */
  readonly isDamaged?: boolean;
}

const ALIASES: Record<string, string> = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", utf16le: "utf-16le" };

/** The standard name of an encoding, or undefined when there is no such encoding. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(ALIASES[label.toLowerCase()] ?? label).encoding;
  } catch {
    return undefined;
  }
}

/** `fallback` is for bytes that are neither UTF-8 nor UTF-16, since old projects often mix those with a code page. */
export function decodeBytes(bytes: Uint8Array, fallback?: string): Decoding {
  const marked = markedEncoding(bytes);
  if (marked) return decodeAs(marked, bytes);
  if (isAscii(bytes))
    return { text: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1"), encoding: "utf-8" };
  const text = tryDecode("utf-8", bytes);
  if (text !== undefined) return { text, encoding: "utf-8" };
  const named = fallback ?? declaredEncoding(bytes);
  return named ? decodeAs(named, bytes) : guess(bytes);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Code starts with ASCII, so UTF-16 without a mark starts with a zero in every other byte.
  if (bytes.length < 4 || bytes.length % 2 === 1) return undefined;
  if (first !== 0 && second === 0 && third !== 0 && bytes[3] === 0) return "utf-16le";
  if (first === 0 && second !== 0 && third === 0 && bytes[3] !== 0) return "utf-16be";
  return undefined;
}

/** An XML declaration often says UTF-8 over a code page, so that claim doesn't count. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
  const encoding = label && encodingNamed(label);
  return encoding && !encoding.startsWith("utf") ? encoding : undefined;
}

function decode(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Node's fast path reads Windows-1252 as Latin-1, which loses the curly quotes and the euro. Streaming avoids it.
  return encoding === "windows-1252" ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}

function tryDecode(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decode(encoding, bytes, true);
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): Decoding {
  const text = tryDecode(encoding, bytes);
  return text === undefined ? { text: decode(encoding, bytes, false), encoding, isDamaged: true } : { text, encoding };
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Whether each code page's reading looks like the languages that it is for. */
const READS_NATURALLY: Record<string, (text: string, bytes: Uint8Array) => boolean> = {
  // Japanese has kana, which neither of the others turns into by chance.
  shift_jis: (text) => count(text, /[\u3041-\u30fc]/g) >= Math.max(2, count(text, /[\uff61-\uff9f\ue000-\uf8ff]/g) * 2),
  // Everyday Chinese lies in the part of GBK where both bytes are high.
  gbk: (text, bytes) => {
    const characters = count(text, /[\u0080-\uffff]/g);
    const highBytes = bytes.reduce((sum, byte) => sum + (byte > 0xa0 ? 1 : 0), 0);
    return /[\u4e00-\u9fff]{2}/.test(text) && highBytes >= characters * 1.9 && !isPartlyUtf8(bytes);
  },
  // Western text has its accents and signs among ASCII letters, and never the rarest of them.
  "windows-1252": (text, bytes) =>
    !/[^\0-\x7f\xa0]{4}|[\x80-\x9fƒ†‡ˆ‰˜¤¦¨¯¸]|[a-z][¹³¼-¾][a-z]/.test(text) && !isPartlyUtf8(bytes),
};

/** True for a UTF-8 file with a few stray bytes, where a code page would garble all the rest. */
function isPartlyUtf8(bytes: Uint8Array): boolean {
  const text = decode("utf-8", bytes, false);
  const valid = count(text, /[\u00a0-\u017f\u0400-\u045f\u2000-\u20ff\u3000-\u9fff]/g);
  return valid > 0 && valid >= count(text, /\ufffd/g);
}

function guess(bytes: Uint8Array): Decoding {
  const readings = ["windows-1252", "shift_jis", "gbk"].flatMap((encoding) => {
    const text = tryDecode(encoding, bytes);
    return text === undefined ? [] : [{ text, encoding }];
  });
  const natural = readings.filter(({ text, encoding }) => READS_NATURALLY[encoding](text, bytes));
  if (natural.length === 1) return natural[0];
  if (isPartlyUtf8(bytes)) return decodeAs("utf-8", bytes);
  const best = natural.at(-1) ?? readings.at(1) ?? decodeAs("windows-1252", bytes);
  const others = readings.map(({ encoding }) => encoding).filter((encoding) => encoding !== best.encoding);
  return { ...best, candidates: [best.encoding, ...others] };
}
