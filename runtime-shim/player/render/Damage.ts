import { Bounds } from "../Bounds.js";

const MOST_REGIONS = 6;
/** Past this share of the canvas, finding what to leave alone costs more than it saves. */
const MOST_SHARE = 0.6;
/** Smoothing and snapping reach this many pixels beyond an object's bounds. */
export const SPILL = 2;

/** The parts of the canvas to draw again, as a few boxes of whole pixels. */
export class Damage {
  readonly regions: Bounds[] = Array.from({ length: MOST_REGIONS }, () => new Bounds());
  count = 0;
  isTotal = false;
  private readonly whole = new Bounds();
  private readonly box = new Bounds();

  reset(width: number, height: number): void {
    this.whole.set(0, 0, width, height);
    this.count = 0;
    this.isTotal = false;
  }

  addAll(): void {
    this.regions[0].copy(this.whole);
    this.count = 1;
    this.isTotal = true;
  }

  add(bounds: Bounds): void {
    if (this.isTotal) return;
    const box = this.box.copy(bounds).grow(SPILL).roundOut().intersect(this.whole);
    if (areaOf(box) === 0) return;

    let nearest: Bounds = null;
    let leastWaste = Infinity;
    let total = areaOf(box);
    for (let i = 0; i < this.count; i++) {
      const region = this.regions[i];
      const width = Math.max(region.xMax, box.xMax) - Math.min(region.xMin, box.xMin);
      const height = Math.max(region.yMax, box.yMax) - Math.min(region.yMin, box.yMin);
      const waste = width * height - areaOf(region) - areaOf(box);
      total += areaOf(region);
      if (waste >= leastWaste) continue;
      leastWaste = waste;
      nearest = region;
    }
    const merges = leastWaste <= 0 || this.count === MOST_REGIONS;
    if (merges) nearest.add(box);
    else this.regions[this.count++].copy(box);
    if (total + (merges ? leastWaste : 0) > areaOf(this.whole) * MOST_SHARE) this.addAll();
  }
}

function areaOf(box: Bounds): number {
  return box.width * box.height;
}
