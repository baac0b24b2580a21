import { randomSequence } from "./noise.js";
import { clampByte } from "./pixel.js";
import type { Position } from "./region.js";
import type { Surface } from "./Surface.js";

/** Flash's Perlin noise is the turbulence that SVG specifies, with an offset for each octave. */
export interface PerlinOptions {
  baseX: number;
  baseY: number;
  octaves: number;
  seed: number;
  stitch: boolean;
  fractal: boolean;
  channels: number;
  gray: boolean;
  offsets: Position[];
}

const CELLS = 256;
/** Added to coordinates, to keep them positive. */
const ORIGIN = 4096;
/** Octaves past this one are too faint to change a byte. */
const MOST_OCTAVES = 32;

interface Lattice {
  permutation: Uint8Array;
  /** Four fields of unit vectors, x and y in turn. */
  gradients: Float64Array[];
}

/** For each pixel along one axis, the lattice lines on either side of it and how far it is past the first. */
interface Axis {
  before: Uint8Array;
  after: Uint8Array;
  fraction: Float64Array;
}

function createLattice(seed: number): Lattice {
  const random = randomSequence(seed);
  const component = (): number => ((random() % (2 * CELLS)) - CELLS) / CELLS;
  const gradients = [0, 1, 2, 3].map(() => {
    const field = new Float64Array(2 * CELLS);
    for (let index = 0; index < field.length; index += 2) {
      const x = component();
      const y = component();
      const length = Math.sqrt(x * x + y * y);
      field.set([x / length, y / length], index);
    }
    return field;
  });
  const permutation = Uint8Array.from({ length: CELLS }, (_, index) => index);
  for (let index = CELLS - 1; index > 0; index--) {
    const other = random() % CELLS;
    [permutation[index], permutation[other]] = [permutation[other], permutation[index]];
  }
  return { permutation, gradients };
}

/** The nearest frequency, by ratio, at which a whole number of cells fills `size`. */
function tilingFrequency(frequency: number, size: number): number {
  const lower = Math.floor(size * frequency) / size;
  const higher = Math.ceil(size * frequency) / size;
  return frequency / lower < higher / frequency ? lower : higher;
}

function createAxis(size: number, base: number, octave: number, offset: number, stitch: boolean): Axis {
  const plain = base === 0 ? 0 : 1 / base;
  const frequency = (stitch && plain !== 0 ? tilingFrequency(plain, size) : plain) * 2 ** octave;
  const period = Math.round(size * frequency);
  const wrap = (line: number): number => (stitch && line >= ORIGIN + period ? line - period : line);
  const axis = { before: new Uint8Array(size), after: new Uint8Array(size), fraction: new Float64Array(size) };
  for (let index = 0; index < size; index++) {
    const position = (index + offset) * frequency + ORIGIN;
    const line = Math.trunc(position);
    axis.before[index] = wrap(line);
    axis.after[index] = wrap(line + 1);
    axis.fraction[index] = position - line;
  }
  return axis;
}

const ease = (t: number): number => t * t * (3 - 2 * t);

/** Adds one octave of one row to `sums`. */
function addOctave(
  sums: Float64Array,
  permutation: Uint8Array,
  field: Float64Array,
  across: Axis,
  down: Axis,
  row: number,
  weight: number,
  fractal: boolean,
): void {
  const top = down.before[row];
  const bottom = down.after[row];
  const dy = down.fraction[row];
  const easedY = ease(dy);
  for (let x = 0; x < sums.length; x++) {
    const left = permutation[across.before[x]];
    const right = permutation[across.after[x]];
    const dx = across.fraction[x];
    const easedX = ease(dx);
    const a = 2 * permutation[(left + top) & 0xff];
    const b = 2 * permutation[(right + top) & 0xff];
    const c = 2 * permutation[(left + bottom) & 0xff];
    const d = 2 * permutation[(right + bottom) & 0xff];
    const topLeft = dx * field[a] + dy * field[a + 1];
    const bottomLeft = dx * field[c] + (dy - 1) * field[c + 1];
    const upper = topLeft + easedX * ((dx - 1) * field[b] + dy * field[b + 1] - topLeft);
    const lower = bottomLeft + easedX * ((dx - 1) * field[d] + (dy - 1) * field[d + 1] - bottomLeft);
    const value = upper + easedY * (lower - upper);
    sums[x] += (fractal ? value : Math.abs(value)) * weight;
  }
}

/** For each field in use, a number that puts a byte into the channels that the field feeds. */
function channelSpreads(surface: Surface, { channels, gray }: PerlinOptions): number[] {
  const spreads = gray ? [0x010101] : [0, 1, 2].filter((bit) => channels & (1 << bit)).map((bit) => 1 << (8 * bit));
  return surface.transparent && channels & 8 ? [...spreads, 1 << 24] : spreads;
}

export function fillWithPerlinNoise(surface: Surface, options: PerlinOptions): void {
  const { width, height, pixels } = surface;
  const { permutation, gradients } = createLattice(options.seed);
  const octaves = Array.from({ length: Math.min(options.octaves, MOST_OCTAVES) }, (_, octave) => ({
    across: createAxis(width, options.baseX, octave, options.offsets[octave]?.x ?? 0, options.stitch),
    down: createAxis(height, options.baseY, octave, options.offsets[octave]?.y ?? 0, options.stitch),
    weight: 2 ** -octave,
  }));
  const spreads = channelSpreads(surface, options);
  const hasAlpha = spreads.includes(1 << 24);
  const sums = new Float64Array(width);
  pixels.fill(hasAlpha ? 0 : 0xff << 24);
  spreads.forEach((spread, field) => {
    for (let row = 0; row < height; row++) {
      sums.fill(0);
      for (const { across, down, weight } of octaves)
        addOctave(sums, permutation, gradients[field], across, down, row, weight, options.fractal);
      for (let x = 0; x < width; x++) {
        const level = sums[x] * 255 + 0.5;
        pixels[row * width + x] |= Math.imul(clampByte(options.fractal ? (level + 255) / 2 : level), spread);
      }
    }
  });
  if (hasAlpha) limitToAlpha(pixels);
  surface.changed();
}

/** The noise is taken as premultiplied already, so a colour above its alpha reads as full. */
function limitToAlpha(pixels: Int32Array): void {
  const bytes = new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  for (let index = 0; index < bytes.length; index++) bytes[index] = Math.min(bytes[index], bytes[index | 3]);
}
