/** Writes small SWF files for the tests. Lengths are in pixels. */
import { deflateSync } from "node:zlib";
import { zipSync } from "fflate";
import { compressLzma } from "../../runtime-shim/as3/codecs/lzmaEncoder.js";

export type Bytes = number[];

export const u16 = (value) => [value & 0xff, (value >> 8) & 0xff];
export const u32 = (value) => [...u16(value), ...u16(value >>> 16)];
export const text = (value) => [...Buffer.from(value), 0];
export const rgba = (rgb, alpha = 255) => [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff, alpha];
export const tag = (code, ...parts) => [...u16((code << 6) | 63), ...u32(parts.flat().length), ...parts.flat()];

/** Pairs of a value and its width, padded to whole bytes. */
export function bits(...fields: number[][]): Bytes {
  const digits = fields
    .map(([value, width]) =>
      (value >>> 0)
        .toString(2)
        .padStart(32, "0")
        .slice(32 - width),
    )
    .join("");
  return (digits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, "0"), 2));
}

const twips = (pixels, width = 17) => [Math.round(pixels * 20), width];
export const box = (x, y, width, height) => bits([17, 5], ...[x, x + width, y, y + height].map((each) => twips(each)));
export const matrix = (x = 0, y = 0, scale = 1) =>
  bits([1, 1], [28, 5], [scale * 65536, 28], [scale * 65536, 28], [0, 1], [17, 5], twips(x), twips(y));

/** A closed outline through points, with fill 1 on its right and, if asked, line 1. */
function outline(points: number[][], { fill = true, line = false } = {}): Bytes {
  const styles = [...(fill ? [[1, 1]] : []), ...(line ? [[1, 1]] : [])];
  const move = [
    [0, 2],
    [+line, 1],
    [+fill, 1],
    [0, 1],
    [1, 1],
    [17, 5],
    twips(points[0][0]),
    twips(points[0][1]),
    ...styles,
  ];
  const edges = points.flatMap(([x, y], at) => {
    const [toX, toY] = points[(at + 1) % points.length];
    return [[3, 2], [15, 4], [1, 1], twips(toX - x), twips(toY - y)];
  });
  return [0x11, ...bits(...move, ...edges, [0, 6])];
}

const corners = (width, height) => [
  [0, 0],
  [width, 0],
  [width, height],
  [0, height],
];

export const solid = (rgb) => [0, ...rgba(rgb)];
export const bitmapFill = (id, scale) => [0x43, ...u16(id), ...matrix(0, 0, 20 * scale)];
export const gradient = (from, to, width) => [
  0x10,
  ...matrix(width / 2, 0, width / 1638.4),
  2,
  0,
  ...rgba(from),
  255,
  ...rgba(to),
];

export function rectangle(id, width, height, fill: Bytes, stroke?: { thickness: number; color: number }): Bytes {
  const lines = stroke ? [1, ...u16(stroke.thickness * 20), ...rgba(stroke.color)] : [0];
  return tag(
    32,
    u16(id),
    box(0, 0, width, height),
    [1],
    fill,
    lines,
    outline(corners(width, height), { line: !!stroke }),
  );
}

/** A square that grows from one size and colour to another. */
export function morph(id, [size, color], [endSize, endColor]): Bytes {
  const start = [1, 0, ...rgba(color), ...rgba(endColor), 0, ...outline(corners(size, size))];
  const boxes = [...box(0, 0, size, size), ...box(0, 0, endSize, endSize)];
  return tag(46, u16(id), boxes, u32(start.length), start, outline(corners(endSize, endSize), { fill: false }));
}

/** `pixels` are premultiplied 0xAARRGGBB. */
export function bitmap(id, width, pixels: number[]): Bytes {
  const data = deflateSync(Buffer.from(pixels.flatMap((pixel) => u32(pixel).reverse())));
  return tag(36, u16(id), [5], u16(width), u16(pixels.length / width), [...data]);
}

/** Each letter is a square that fills its em. */
export function font(id, name, letters: string): Bytes {
  const glyph = outline(corners(51.2, -51.2));
  const count = letters.length;
  const offsets = Array.from({ length: count + 1 }, (_, at) => u16((count + 1) * 2 + at * glyph.length));
  const each = (write) => [...letters].flatMap(write);
  const head = [0x84, 0, name.length, ...Buffer.from(name), ...u16(count)];
  const metrics = [...u16(1024), 0, 0, 0, 0, ...each(() => u16(1024)), ...each(() => box(0, 0, 0, 0)), 0, 0];
  return tag(
    48,
    u16(id),
    head,
    ...offsets,
    each(() => glyph),
    each((letter) => u16(letter.charCodeAt(0))),
    metrics,
  );
}

export function staticText(id, fontId, size, color, glyphs: number[]): Bytes {
  const run = [0x8e, ...u16(fontId), ...rgba(color), ...u16(size * 20), ...u16(size * 20), glyphs.length];
  const entries = bits(...glyphs.flatMap((index) => [[index, 8], twips(size, 16)]));
  return tag(33, u16(id), box(0, 0, size * glyphs.length, size), matrix(), [8, 16], run, entries, [0]);
}

export const textField = (id, fontId, size, content) =>
  tag(37, u16(id), box(-2, -2, 200, 40), [0x89, 0x01], u16(fontId), u16(size * 20), text(""), text(content));

/** `parts` are pairs of a character and a mask of its states: 1 up, 2 over, 4 down, 8 hit. */
export const button = (id, ...parts: number[][]) =>
  tag(
    34,
    u16(id),
    [0, 0, 0],
    ...parts.map(([part, states], at) => [states, ...u16(part), ...u16(at + 1), ...matrix(), 0]),
    [0],
  );

/** 16-bit mono at 44.1 kHz. */
export const pcmSound = (id, samples: number[]) => tag(14, u16(id), [0x3e], u32(samples.length), samples.flatMap(u16));
export const binary = (id, content: string) => tag(87, u16(id), u32(0), [...Buffer.from(content)]);
export const scaleGrid = (id, x, y, width, height) => tag(78, u16(id), box(x, y, width, height));

export const blur = (size) => [1, ...u32(size << 16), ...u32(size << 16), 8];

export function place(depth, id: number | undefined, options: Record<string, any> = {}): Bytes {
  const { x, y, scale, ratio, name, clipDepth, filter, blendMode, move = id === undefined } = options;
  const fields: [number, boolean, () => Bytes][] = [
    [1, move, () => []],
    [2, id !== undefined, () => u16(id)],
    [4, [x, y, scale].some((each) => each !== undefined), () => matrix(x, y, scale)],
    [0x10, ratio !== undefined, () => u16(ratio)],
    [0x20, name !== undefined, () => text(name)],
    [0x40, clipDepth !== undefined, () => u16(clipDepth)],
    [0x100, filter !== undefined, () => [1, ...filter]],
    [0x200, blendMode !== undefined, () => [blendMode]],
  ];
  const present = fields.filter(([, has]) => has);
  return tag(
    70,
    u16(present.reduce((flags, [flag]) => flags | flag, 0)),
    u16(depth),
    ...present.map(([, , write]) => write()),
  );
}

export const remove = (depth) => tag(28, u16(depth));
export const label = (name) => tag(43, text(name));

/** Frames count from 1. */
export function scenes(list: Record<string, number>, labels: Record<string, number> = {}): Bytes {
  const table = (entries) => [entries.length, ...entries.flatMap(([name, frame]) => [frame - 1, ...text(name)])];
  return tag(86, table(Object.entries(list)), table(Object.entries(labels)));
}

const timeline = (frames: Bytes[][]) => [
  ...u16(frames.length),
  ...frames.flatMap((frame) => [...frame.flat(), ...tag(1)]),
  0,
  0,
];

export const clip = (id, ...frames: Bytes[][]) => tag(39, u16(id), timeline(frames));
export const links = (names: Record<string, number>) =>
  tag(76, u16(Object.keys(names).length), ...Object.entries(names).map(([name, id]) => [...u16(id), ...text(name)]));
export const code = (abc: Bytes) => tag(82, u32(1), text(""), abc);

/** A 100 by 100 movie. Definitions go into its first frame. */
export function swf(frames: Bytes[][], { version = 10, compression = "F" } = {}): Uint8Array {
  const body = Buffer.from([
    ...box(0, 0, 100, 100),
    0,
    24,
    ...timeline([[tag(69, u32(8)), ...frames[0]], ...frames.slice(1)]),
  ]);
  const header = [...Buffer.from(`${compression}WS`), version, ...u32(body.length + 8)];
  if (compression !== "Z") return Uint8Array.from([...header, ...(compression === "C" ? deflateSync(body) : body)]);
  const packed = compressLzma(body);
  return Uint8Array.from([...header, ...u32(packed.length - 13), ...packed.subarray(0, 5), ...packed.subarray(13)]);
}

export const swc = (library: Uint8Array) => zipSync({ "catalog.xml": Buffer.from("<swc/>"), "library.swf": library });

/** Starts a sound, unless it is playing. */
export const startSound = (id) => tag(15, u16(id), [0x10]);
