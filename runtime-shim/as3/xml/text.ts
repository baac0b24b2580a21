// Escaping, entities and white space.

const ESCAPES: Record<string, string> = {
  "<": "&lt;",
  ">": "&gt;",
  "&": "&amp;",
  '"': "&quot;",
  "'": "&apos;",
  "\n": "&#xA;",
  "\r": "&#xD;",
  "\t": "&#x9;",
  "\0": "&#x0;",
};

const ENTITIES = new Map([
  ["lt", "<"],
  ["gt", ">"],
  ["amp", "&"],
  ["quot", '"'],
  ["apos", "'"],
  ["nbsp", "\u00a0"],
]);

const escapeCharacter = (character: string): string => ESCAPES[character];

export function escapeText(text: string): string {
  // oxlint-disable-next-line no-control-regex
  return text.replace(/[<>&\0]/g, escapeCharacter);
}

export function escapeAttribute(text: string): string {
  // oxlint-disable-next-line no-control-regex
  return text.replace(/["<&\n\r\t\0]/g, escapeCharacter);
}

/** Escapes as `flash.xml` does, the same way in text and in attributes. */
export function escapePredefined(text: string): string {
  return text.replace(/[<>&"']/g, escapeCharacter);
}

/** Replaces Flash's built-in entities and character references below U+10000. Any other reference stays as text. */
export function decodeEntities(text: string): string {
  // No reference lies past the last semicolon, and leaving that part out keeps the search linear.
  const end = text.includes("&") ? text.lastIndexOf(";") + 1 : 0;
  return end === 0 ? text : text.slice(0, end).replace(/&([^;]*);/g, decodeReference) + text.slice(end);
}

function decodeReference(reference: string, name: string): string {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return ENTITIES.get(name) ?? reference;
  const code = Number("0" + name.slice(1));
  return code > 0xffff ? reference : String.fromCharCode(code);
}

export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

/** Trims XML's four white space characters, which are fewer than JavaScript's. */
export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}
