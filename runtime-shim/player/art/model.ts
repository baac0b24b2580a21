/**
 * Art as plain data: what a SWF or a FLA holds, less its code. Lengths are in pixels, y grows downwards, and frames
 * count from 1. An absent optional value is Flash's default.
 */
export const ART_VERSION = 1;
/** The id of the main timeline. */
export const ROOT_ID = 0;

export interface Art {
  version: typeof ART_VERSION;
  /** The SWF version whose rules the timelines follow. They differ for 9 and for 10 and later. */
  swfVersion: number;
  /** The size of the SWF's file, which is the program's `bytesTotal`. */
  swfLength?: number;
  width: number;
  height: number;
  frameRate: number;
  /** 0xRRGGBB. */
  backgroundColor: number;
  characters: Record<number, Character>;
  /** The character of each linked class, by dotted name. */
  links: Record<string, number>;
}

export type Character =
  | ShapeCharacter
  | MorphCharacter
  | BitmapCharacter
  | FontCharacter
  | StaticTextCharacter
  | TextFieldCharacter
  | ButtonCharacter
  | ClipCharacter
  | SoundCharacter
  | BinaryCharacter
  | VideoCharacter;

/** 0xAARRGGBB. */
export type Color = number;
export type Box = [xMin: number, yMin: number, xMax: number, yMax: number];
export type MatrixValues = [a: number, b: number, c: number, d: number, tx: number, ty: number];
/** The multipliers of red, green, blue and alpha, then their offsets. */
export type TintValues = [number, number, number, number, number, number, number, number];
/** As in SVG, with the absolute commands M, L and Q only: "M0 0L10 0Q10 10 0 10L0 0". */
export type PathText = string;

export interface SolidFill {
  kind: "solid";
  color: Color;
}

/** Before its matrix, a gradient spans -819.2 to 819.2. */
export interface GradientFill {
  kind: "linear" | "radial";
  /** Ratios run from 0 to 255. */
  stops: [ratio: number, color: Color][];
  matrix: MatrixValues;
  spread?: "reflect" | "repeat";
  linearRgb?: boolean;
  focalPoint?: number;
}

export interface BitmapFill {
  kind: "bitmap";
  id: number;
  /** From the bitmap's pixels to the shape's. */
  matrix: MatrixValues;
  repeat?: boolean;
  smooth?: boolean;
}

export type Fill = SolidFill | GradientFill | BitmapFill;

export interface Stroke {
  /** 0 is a hairline. */
  thickness: number;
  pixelHinting?: boolean;
  scaleMode?: "none" | "horizontal" | "vertical";
  caps?: "none" | "square";
  joints?: "bevel" | "miter";
  miterLimit?: number;
}

/** A path that is filled, or, with `stroke`, outlined. A filled path's outlines are closed. */
export interface ArtFigure {
  path: PathText;
  fill: Fill;
  stroke?: Stroke;
  nonZero?: boolean;
}

export interface ShapeCharacter {
  kind: "shape";
  /** With strokes. */
  bounds: Box;
  /** Without strokes, where that is less. */
  edgeBounds?: Box;
  /** From the back. */
  figures: ArtFigure[];
}

/** The two ends have the same figures, commands and stops, so each number can be interpolated. */
export interface MorphCharacter {
  kind: "morph";
  start: ShapeCharacter;
  end: ShapeCharacter;
}

export interface BitmapCharacter {
  kind: "bitmap";
  width: number;
  height: number;
  transparent: boolean;
  /** "file" is a JPEG, PNG or GIF. "argb" is a zlib stream of premultiplied A, R, G, B bytes. */
  format: "file" | "argb";
  data: Uint8Array;
  /** For a JPEG, whose colours are then premultiplied: a zlib stream of one byte a pixel. */
  alpha?: Uint8Array;
}

export interface ArtGlyph {
  code: number;
  advance: number;
  /** In font units, from the glyph's origin on the baseline. */
  path: PathText;
}

/** A font without glyphs only names a device font. */
export interface FontCharacter {
  kind: "font";
  name: string;
  bold?: boolean;
  italic?: boolean;
  unitsPerEm: number;
  ascent: number;
  descent: number;
  leading: number;
  /** Set when it has no metrics, and so serves static text alone. */
  staticOnly?: boolean;
  glyphs: ArtGlyph[];
  kerning?: [leftCode: number, rightCode: number, adjustment: number][];
}

export interface GlyphRun {
  font: number;
  size: number;
  color: Color;
  /** Where the baseline starts. */
  x: number;
  y: number;
  /** Indexes into the font's glyphs. */
  glyphs: number[];
  advances: number[];
}

export interface StaticTextCharacter {
  kind: "staticText";
  bounds: Box;
  matrix: MatrixValues;
  runs: GlyphRun[];
}

export interface TextFieldCharacter {
  kind: "textField";
  /** With the gutter. */
  bounds: Box;
  /** A font's id, or else `fontClass` or `fontName`. */
  font?: number;
  fontClass?: string;
  fontName?: string;
  size?: number;
  color?: Color;
  /** Markup when `html` is set. */
  text?: string;
  html?: boolean;
  input?: boolean;
  selectable?: boolean;
  /** It was drawn as static text. Unless it is selectable, the mouse goes to what holds it. */
  wasStatic?: boolean;
  multiline?: boolean;
  wordWrap?: boolean;
  password?: boolean;
  border?: boolean;
  autoSize?: boolean;
  embedFonts?: boolean;
  maxChars?: number;
  align?: "right" | "center" | "justify";
  leftMargin?: number;
  rightMargin?: number;
  indent?: number;
  leading?: number;
  antiAliasing?: { advanced: boolean; gridFit: "none" | "pixel" | "subpixel"; thickness: number; sharpness: number };
}

/** A filter by its class in flash.filters, with the arguments of that class's constructor. */
export interface ArtFilter {
  type:
    | "DropShadowFilter"
    | "BlurFilter"
    | "GlowFilter"
    | "BevelFilter"
    | "GradientGlowFilter"
    | "GradientBevelFilter"
    | "ConvolutionFilter"
    | "ColorMatrixFilter";
  args: (number | boolean | string | number[])[];
}

/** How a child looks. In a `Place`, what is absent stays as it was. */
export interface Appearance {
  matrix?: MatrixValues;
  tint?: TintValues;
  filters?: ArtFilter[];
  /** As `BlendMode`. */
  blendMode?: string;
  cacheAsBitmap?: boolean;
  visible?: boolean;
  /** Null takes an earlier one away. */
  opaqueBackground?: number | null;
  /** A morph's position, from 0 to 65535. For a clip it tells instances at one depth apart. */
  ratio?: number;
}

/** With `id` it puts a new child at a depth. With `move` it changes the child that is there; with both, its art too. */
export interface Place extends Appearance {
  depth: number;
  id?: number;
  /** In place of `id`: a linked class, which may be another library's. */
  className?: string;
  move?: boolean;
  name?: string;
  /** Makes the child a mask of the depths above its own, up to this one. */
  clipDepth?: number;
}

export interface SoundCue {
  id: number;
  /** "start" doesn't play a sound that is already playing. */
  sync?: "start" | "stop";
  loops?: number;
  /** In samples at 44,100 a second. */
  inPoint?: number;
  outPoint?: number;
  /** Volumes run from 0 to 1. */
  envelope?: [sample: number, left: number, right: number][];
}

/** What changes as the playhead enters a frame. Removals come first. */
export interface Frame {
  remove?: number[];
  place?: Place[];
  sounds?: SoundCue[];
}

export interface ClipCharacter {
  kind: "clip";
  frameCount: number;
  /** By frame number. A frame in which nothing changes is absent. */
  frames: Record<number, Frame>;
  /** In order of frames, which count through all scenes. */
  labels?: [name: string, frame: number][];
  scenes?: [name: string, firstFrame: number][];
  /** It stays on its last frame, as a symbol does whose list of tags has no end mark. */
  playsOnce?: boolean;
  scale9Grid?: Box;
  /** Sounds that keep step with the timeline. */
  streams?: { id: number; firstFrame: number; lastFrame: number }[];
}

export type ButtonState = "up" | "over" | "down" | "hit";

export interface ButtonPart extends Appearance {
  id: number;
  depth: number;
  states: ButtonState[];
}

export interface ButtonCharacter {
  kind: "button";
  parts: ButtonPart[];
  trackAsMenu?: boolean;
  scale9Grid?: Box;
  sounds?: Partial<Record<"rollOut" | "rollOver" | "press" | "release", SoundCue>>;
}

export interface SoundCharacter {
  kind: "sound";
  /** PCM is little-endian and interleaved; 8-bit samples are unsigned. Nellymoser and Speex play as silence. */
  format: "mp3" | "pcm8" | "pcm16" | "adpcm" | "nellymoser" | "speex";
  sampleRate: number;
  channels: number;
  sampleCount: number;
  data: Uint8Array;
  /** For streamed ADPCM, which starts anew in each block. */
  blockSizes?: number[];
}

export interface BinaryCharacter {
  kind: "binary";
  data: Uint8Array;
}

/** Its pictures are not read. */
export interface VideoCharacter {
  kind: "video";
  width: number;
  height: number;
}
