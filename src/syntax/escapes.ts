const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|[^]))/g;

const SINGLE_ESCAPES: Record<string, string | undefined> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
  "\r": "",
  "\r\n": "",
};

/** AS3 has no octal escapes, not even `\0`, and an escape that it doesn't know stands for its own letter. */
export function decodeEscapes(text: string): string {
  return text.replace(ESCAPE, (_, unit: string | undefined, byte: string | undefined, letter: string) => {
    const hex = unit ?? byte;
    return hex ? String.fromCharCode(parseInt(hex, 16)) : (SINGLE_ESCAPES[letter] ?? letter);
  });
}
