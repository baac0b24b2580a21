import { TWIPS_PER_PIXEL } from "../../units.js";
import { ArtError, MAX_EDGES } from "../limits.js";
import type { ArtFigure, Box, MorphCharacter, PathText, ShapeCharacter } from "../model.js";
import { chained, type Edge, pathText, reversed } from "../outlines.js";
import type { BitReader } from "./BitReader.js";
import { bit, readBox } from "./records.js";
import { readStyles, type ShapeFormat, type Style, type Styles } from "./styles.js";

/** How many edges a file has had so far. */
export interface EdgeCount {
  edges: number;
}

interface StyledEdge {
  edge: Edge;
  /** Indexes from 1 into the layer's styles. 0 is none. */
  left: number;
  right: number;
  line: number;
}

/** Edges that share a list of styles. Each layer is drawn over the one before. */
interface Layer {
  styles: Styles;
  edges: StyledEdge[];
}

const NO_STYLES: Styles = { fills: [], lines: [] };
const PLAIN: ShapeFormat = { hasAlpha: false, hasFullStrokes: false, ends: 1 };

/** `version` is that of the DefineShape tag, from 1 to 4. */
export function readShape(reader: BitReader, version: number, count: EdgeCount): ShapeCharacter {
  const bounds = readBox(reader);
  const edgeBounds = version === 4 ? readBox(reader) : undefined;
  const nonZero = version === 4 ? bit(reader.u8(), 4) : undefined;
  const format = { hasAlpha: version >= 3, hasFullStrokes: version === 4, ends: 1 };
  const layers = readLayers(reader, readStyles(reader, format), format, count);
  const figures = figuresOf(layers, 0).map((figure) => (figure.stroke ? figure : { ...figure, nonZero }));
  return shape(bounds, edgeBounds, figures);
}

export function readMorph(reader: BitReader, version: number, count: EdgeCount): MorphCharacter {
  const boxes = reader.list(version === 2 ? 4 : 2, () => readBox(reader));
  // A byte of hints in version 2, then the offset of the end's edges, which follow the start's anyway.
  reader.skip(version === 2 ? 5 : 4);
  const format = { hasAlpha: true, hasFullStrokes: version === 2, ends: 2 };
  const layers = readLayers(reader, readStyles(reader, format), format, count);
  const ends = readLayers(reader, NO_STYLES, format, count).flatMap(({ edges }) => edges);
  for (const [index, { edge }] of layers.flatMap(({ edges }) => edges).entries()) {
    edge.end = ends[index]?.edge ?? { ...edge };
    if (edge.controlX !== undefined || edge.end.controlX !== undefined) [edge, edge.end].forEach(bend);
  }
  const [start, end] = [0, 1].map((at) => shape(boxes[at], boxes[at + 2], figuresOf(layers, at)));
  return { kind: "morph", start, end };
}

export function readGlyph(reader: BitReader, count: EdgeCount): PathText {
  const edges = readLayers(reader, NO_STYLES, PLAIN, count).flatMap((layer) => layer.edges);
  const filled = edges.flatMap(({ edge, left, right }): Edge | Edge[] =>
    !left === !right ? [] : left ? reversed(edge) : edge,
  );
  return pathText(chained(filled), 1);
}

function shape(bounds: Box, edgeBounds: Box | undefined, figures: ArtFigure[]): ShapeCharacter {
  return { kind: "shape", bounds, edgeBounds: `${edgeBounds}` === `${bounds}` ? undefined : edgeBounds, figures };
}

/** Makes a line into a curve of the same course. */
function bend(edge: Edge): void {
  edge.controlX ??= (edge.fromX + edge.toX) / 2;
  edge.controlY ??= (edge.fromY + edge.toY) / 2;
}

function readLayers(reader: BitReader, styles: Styles, format: ShapeFormat, count: EdgeCount): Layer[] {
  const layers: Layer[] = [{ styles, edges: [] }];
  let sizes = reader.u8();
  let [x, y, left, right, line] = [0, 0, 0, 0, 0];
  for (;;) {
    if (reader.flag()) {
      if (++count.edges > MAX_EDGES) throw new ArtError(`it has more than ${MAX_EDGES} lines and curves`);
      const edge = readEdge(reader, x, y);
      layers[layers.length - 1].edges.push({ edge, left, right, line });
      x = edge.toX;
      y = edge.toY;
      continue;
    }
    const changes = reader.bits(5);
    if (changes === 0) break;
    if (changes & 1) {
      const size = reader.bits(5);
      x = reader.signedBits(size);
      y = reader.signedBits(size);
    }
    if (changes & 16) left = right = line = 0;
    if (changes & 2) left = reader.bits(sizes >> 4);
    if (changes & 4) right = reader.bits(sizes >> 4);
    if (changes & 8) line = reader.bits(sizes & 0xf);
    if (changes & 16) {
      layers.push({ styles: readStyles(reader, format), edges: [] });
      sizes = reader.u8();
    }
  }
  reader.align();
  return layers;
}

function readEdge(reader: BitReader, fromX: number, fromY: number): Edge {
  const isStraight = reader.flag();
  const size = reader.bits(4) + 2;
  const delta = (): number => reader.signedBits(size);
  if (!isStraight) {
    const controlX = fromX + delta();
    const controlY = fromY + delta();
    return { fromX, fromY, toX: controlX + delta(), toY: controlY + delta(), controlX, controlY };
  }
  if (reader.flag()) return { fromX, fromY, toX: fromX + delta(), toY: fromY + delta() };
  return reader.flag()
    ? { fromX, fromY, toX: fromX, toY: fromY + delta() }
    : { fromX, fromY, toX: fromX + delta(), toY: fromY };
}

function figuresOf(layers: readonly Layer[], end: number): ArtFigure[] {
  return layers.flatMap(({ styles, edges }) => {
    const fills = styles.fills.map((): Edge[] => []);
    const lines = styles.lines.map((): Edge[] => []);
    for (const { edge, left, right, line } of edges) {
      if (left !== right) fills[left - 1]?.push(reversed(edge));
      if (left !== right) fills[right - 1]?.push(edge);
      lines[line - 1]?.push(edge);
    }
    const figure = (style: Style, path: Edge[]): ArtFigure[] =>
      path.length > 0 ? [{ ...style[end], path: pathText(path, TWIPS_PER_PIXEL, end === 1) }] : [];
    return [
      ...styles.fills.flatMap((style, at) => figure(style, chained(fills[at]))),
      ...styles.lines.flatMap((style, at) => figure(style, lines[at])),
    ];
  });
}
