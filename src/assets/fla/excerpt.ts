import type { Included, SourceText } from "../../util/SourceText.js";
import type { Span } from "../../syntax/tree.js";

export interface Edit extends Span {
  readonly text: string;
}

/**
 * A stretch of a script, edited, that still knows its place. Each line after the first gets `indent`, unless it
 * starts inside one of the `literals`. Edits must not overlap.
 */
export function excerpt(
  source: SourceText,
  area: Span,
  edits: readonly Edit[],
  indent: string,
  literals: readonly Span[],
): Included {
  const all = [...edits];
  const kept = [...edits, ...literals.filter(({ start, end }) => end > area.start && start < area.end)];
  for (const { index } of source.text.slice(area.start, area.end).matchAll(/\n(?=.)/g)) {
    const at = area.start + index + 1;
    if (!kept.some(({ start, end }) => start < at && at <= end)) all.unshift({ start: at, end: at, text: indent });
  }
  let text = "";
  let at = area.start;
  const anchors: [number, number][] = [[0, at]];
  for (const { start, end, text: replacement } of all.sort((a, b) => a.start - b.start || a.end - b.end)) {
    // Source maps count on the lines staying as they were.
    const lineEnds = source.text.slice(start, end).replace(/[^\n]/g, "");
    text += source.text.slice(at, start) + replacement + lineEnds;
    anchors.push([text.length, (at = end)]);
  }
  return {
    path: source.partAt(area.start).path,
    text: text + source.text.slice(at, area.end),
    origin: { source, anchors },
  };
}
