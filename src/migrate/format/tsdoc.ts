/** Rewrites the inside of an ASDoc comment as TSDoc. The prose and its line breaks stay as they are. */

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " };
const LISTING = /[ \t]*<(listing|pre)\b[^<>]*>[ \t]*\n?(?:<code>)?([^]*?)(?:<\/code>)?\s*<\/\1>[ \t]*/gi;
const CODE_SPAN = /<(code|tt)>([^<`]*?)<\/\1>/gi;
/** `pkg.Class#member()`, either half of which may be absent. */
const REFERENCE = /^([A-Za-z_$][\w$.]*)?(?:#(?:event:)?([\w$]+))?(?:\(\))?$/;

/** `inside` is what stands between the comment's `/*` and its end. */
export function toTsdoc(inside: string): string {
  if (!/^\*[^*]/.test(inside)) return inside;
  const lines = inside.slice(1).split("\n");
  const text = lines.map((line, index) => line.replace(index === 0 ? /^\s+/ : /^\s*(\*+(\s|$)|\*)?/, "")).join("\n");
  const converted = convert(text.replace(/[ \t]\*+$/, ""))
    .replace(/[ \t]+$/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\n+|\s+$/g, "")
    .replaceAll("*/", "*\\/");
  if (!converted.includes("\n") && lines.length === 1) return `* ${converted} `;
  return `*\n${converted.replace(/^/gm, " * ")}\n `;
}

function convert(text: string): string {
  let result = "";
  let at = 0;
  for (const listing of text.matchAll(LISTING)) {
    result += prose(text.slice(at, listing.index)).replace(/\n?$/, "\n");
    result += `\`\`\`\n${decoded(listing[2]).replaceAll("~~", "*")}\n\`\`\`\n`;
    at = listing.index + listing[0].length;
    if (text[at] === "\n") at++;
  }
  return result + prose(text.slice(at));
}

function prose(text: string): string {
  return markdown(text).replace(/^[ \t]*@(\w+)[ \t]*(.*)$/gm, (line, name, rest) => tag(name, rest) ?? line);
}

function markdown(text: string): string {
  return text
    .replace(CODE_SPAN, (_, _tag, code: string) => `\`${decoded(code)}\``)
    .replace(/<(b|strong)>([^<]+)<\/\1>/gi, (_, _tag, words: string) => emphasized(words, "**"))
    .replace(/<(i|em)>([^<]+)<\/\1>/gi, (_, _tag, words: string) => emphasized(words, "_"))
    .replace(/<a href="([^"<>]*)"[^<>]*>([^<]+)<\/a>/gi, "[$2]($1)")
    .replace(/\n?[ \t]*<li>\s*/gi, "\n- ")
    .replace(/[ \t]*<\/li>/gi, "")
    .replace(/[ \t]*<\/?(p|ul|ol)>[ \t]*\n?(?![ \t]*@)/gi, "\n\n")
    .replace(/<\/?(p|ul|ol)>/gi, "")
    .replace(/[ \t]*<br ?\/?>[ \t]*\n?/gi, "\n");
}

function emphasized(words: string, mark: string): string {
  const core = words.trim();
  return core === "" ? words : words.replace(core, () => mark + core + mark);
}

function tag(name: string, rest: string): string | undefined {
  switch (name) {
    case "param":
      return `@param ${rest.replace(/^(?:\.\.\.)?([\w$]+)(?:[ \t]*:[ \t]+|[ \t]+(?:-[ \t]+)?)(?=\S)/, "$1 - ")}`;
    case "return":
      return `@returns ${rest}`;
    case "default":
      return `@defaultValue ${rest}`;
    case "private":
      return `@internal ${rest}`;
    case "inheritDoc":
      return `{@inheritDoc} ${rest}`;
    case "copy":
      return reference(rest.trim()) && `{@inheritDoc ${reference(rest.trim())}}`;
    case "see":
      return see(rest.trim());
  }
  return undefined;
}

function see(text: string): string | undefined {
  const [first, ...label] = text.split(/\s+/);
  const isName = label.length === 0 || /#|\.[A-Z]/.test(first);
  const target = isName ? reference(first) : undefined;
  return target && [`@see {@link ${target}}`, ...label].join(" ");
}

/** A link names a class as its importers do, without the package. */
function reference(text: string): string | undefined {
  const [, owner, member] = REFERENCE.exec(text) ?? [];
  const className = owner?.replace(/^([a-z][\w$]*\.)+(?=[A-Z])/, "");
  return [className, member].filter(Boolean).join(".") || undefined;
}

function decoded(text: string): string {
  return text.replace(/&(?:#(\d{2,3})|(\w+));/g, (entity, number: string | undefined, name: string) => {
    if (number) return Number(number) >= 32 && Number(number) < 127 ? String.fromCharCode(Number(number)) : entity;
    return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
  });
}
