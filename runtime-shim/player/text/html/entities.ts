const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

/** Flash reads a number as far as it can, ignores the rest up to the semicolon, and keeps its low 16 bits. */
const ENTITY = /&(?:([a-zA-Z]+)|#\s*([+-]?)(\d+)[^;&]*|#x\s*([+-]?)([\da-fA-F]+)[^;&]*);/g;

export function decodeEntities(text: string): string {
  return text.replace(
    ENTITY,
    (entity, name?: string, sign?: string, decimal?: string, hexSign?: string, hex?: string) => {
      if (name) return Object.hasOwn(NAMED, name.toLowerCase()) ? NAMED[name.toLowerCase()] : entity;
      const code = Number(BigInt(decimal ?? `0x${hex}`) & 0xffffn);
      return String.fromCharCode((sign ?? hexSign) === "-" ? -code : code);
    },
  );
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character]);
}
