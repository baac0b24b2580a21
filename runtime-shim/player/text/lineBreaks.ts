/** The scripts and symbols that may break on either side. */
const WIDE = /[\u1100-\u11ff\u2300-\ud7a3\uf900-\uff60\uffe0-\uffe6]/;
const OPENING = "([{⁅⁽₍〈《「『【〔〖〘〚〝﴾︵︷︹︻︽︿﹁﹃﹙﹛﹝（［｛｢";
const CLOSING = "!),.:;?]}⁆⁾₎、。〉》」』】〕〗〙〛〜〞〟﴿︶︸︺︼︾﹀﹂﹄﹚﹜﹞！），．：；？］｝｣";

/** Whether a line may wrap before the character at `index`. */
export function canBreakBefore(text: string, index: number): boolean {
  const before = text[index - 1];
  const after = text[index];
  if (after === " ") return false;
  if (before === " " || before === "-" || before === "\t") return true;
  if (before < "\u1100" && after < "\u1100") return false;
  return (WIDE.test(before) || WIDE.test(after)) && !OPENING.includes(before) && !CLOSING.includes(after);
}
