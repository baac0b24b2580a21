/** Searches among spans, which must stay quick in a function or a file of any length. */
import type { Span } from "./tree.js";

export function isWithin(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function byStart(first: Span, second: Span): number {
  return first.start - second.start;
}

/** How many of the spans, which are in order of their starts, start before `offset`. */
export function countBefore(sorted: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those of the spans, which are in order of their starts, that lie in `area`. */
export function spansWithin<Item extends Span>(sorted: readonly Item[], area: Span): Item[] {
  return sorted
    .slice(countBefore(sorted, area.start), countBefore(sorted, area.end))
    .filter(({ end }) => end <= area.end);
}

/** Spans that may nest or overlap. */
export class Regions<Region extends Span> {
  /** Only those that no other covers, so their ends rise with their starts. */
  private readonly outermost: Region[] = [];

  constructor(regions: readonly Region[]) {
    for (const region of regions.toSorted((first, second) => byStart(first, second) || second.end - first.end)) {
      if (region.end > (this.outermost.at(-1)?.end ?? -1)) this.outermost.push(region);
    }
  }

  /** A region that holds all of `span`, and lies in no other. */
  around(span: Span): Region | undefined {
    const last = this.outermost[countBefore(this.outermost, span.start + 1) - 1];
    return last && span.end <= last.end ? last : undefined;
  }
}
