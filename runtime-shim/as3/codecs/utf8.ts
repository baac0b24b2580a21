const encoder = /* @__PURE__ */ new TextEncoder();
const strictDecoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** By the length of a sequence: the least code point that needs it. */
const LEAST_CODE_POINT = [0, 0, 0x80, 0x800, 0x10000];

/** Up to this length, copying ASCII is quicker than calling the host's encoder. */
const SHORT = 64;

export function encodeUtf8(text: string): Uint8Array {
  if (text.length > SHORT) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return encoder.encode(text);
    bytes[at] = code;
  }
  return bytes;
}

/** Never fails: as in Flash, a byte that starts no valid sequence is taken for a Latin-1 character. */
export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return decodeLeniently(bytes);
  }
}

function decodeLeniently(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;
    let code = lead & (0x7f >> length);
    let taken = 1;
    while (taken < length && (bytes[at + taken] & 0xc0) === 0x80) code = (code << 6) | (bytes[at + taken++] & 0x3f);
    const isValid = length > 1 && taken === length && code >= LEAST_CODE_POINT[length];
    if (!isValid) text += String.fromCharCode(lead);
    else if (length < 4) text += String.fromCharCode(code);
    else text += String.fromCharCode(0xd800 + (((code - 0x10000) >> 10) & 0x3ff), 0xdc00 + (code & 0x3ff));
    at += isValid ? length : 1;
  }
  return text;
}

export function withoutUtf8Mark(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

export function beforeNul(text: string): string {
  const end = text.indexOf("\0");
  return end < 0 ? text : text.slice(0, end);
}
