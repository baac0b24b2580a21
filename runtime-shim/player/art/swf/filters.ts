import { ArtError } from "../limits.js";
import type { ArtFilter, Color } from "../model.js";
import type { BitReader } from "./BitReader.js";
import { readColor } from "./records.js";

const FILTER = {
  dropShadow: 0,
  blur: 1,
  glow: 2,
  bevel: 3,
  gradientGlow: 4,
  convolution: 5,
  colorMatrix: 6,
  gradientBevel: 7,
};

const rgbOf = (color: Color): number => color & 0xffffff;
const alphaOf = (color: Color): number => (color >>> 24) / 255;
const split = (color: Color): number[] => [rgbOf(color), alphaOf(color)];

/** The flags of a shadow, glow or bevel, above the bits of its quality. */
const LIGHT = { onTop: 0x10, showsObject: 0x20, knockout: 0x40, inner: 0x80 };

export function readFilters(reader: BitReader): ArtFilter[] {
  return reader.list(reader.u8(), () => readFilter(reader));
}

function readFilter(reader: BitReader): ArtFilter {
  const type = reader.u8();
  switch (type) {
    case FILTER.dropShadow: {
      const color = split(readColor(reader));
      const { offset, blur, inner, knockout, hidden } = readLight(reader, true, 0x1f);
      return { type: "DropShadowFilter", args: [...offset, ...color, ...blur, inner, knockout, hidden] };
    }
    case FILTER.blur:
      return { type: "BlurFilter", args: [reader.fixed16(), reader.fixed16(), reader.u8() >> 3] };
    case FILTER.glow: {
      const color = split(readColor(reader));
      const { blur, inner, knockout } = readLight(reader, false, 0x1f);
      return { type: "GlowFilter", args: [...color, ...blur, inner, knockout] };
    }
    case FILTER.bevel: {
      const colors = [...split(readColor(reader)), ...split(readColor(reader))];
      const { offset, blur, side, knockout } = readLight(reader, true, 0xf);
      return { type: "BevelFilter", args: [...offset, ...colors, ...blur, side, knockout] };
    }
    case FILTER.gradientGlow:
    case FILTER.gradientBevel: {
      const colors = reader.list(reader.u8(), () => readColor(reader));
      const ramp = [colors.map(rgbOf), colors.map(alphaOf), [...reader.bytes(colors.length)]];
      const { offset, blur, side, knockout } = readLight(reader, true, 0xf);
      const args = [...offset, ...ramp, ...blur, side, knockout];
      return { type: type === FILTER.gradientGlow ? "GradientGlowFilter" : "GradientBevelFilter", args };
    }
    case FILTER.convolution: {
      const [width, height, divisor, bias] = [reader.u8(), reader.u8(), reader.f32(), reader.f32()];
      const matrix = reader.list(width * height, () => reader.f32());
      const [color, flags] = [split(readColor(reader)), reader.u8()];
      const [preserveAlpha, clamp] = [(flags & 1) !== 0, (flags & 2) !== 0];
      const args = [width, height, matrix, divisor, bias, preserveAlpha, clamp, ...color];
      return { type: "ConvolutionFilter", args };
    }
    case FILTER.colorMatrix:
      return { type: "ColorMatrixFilter", args: [reader.list(20, () => reader.f32())] };
    default:
      throw new ArtError(`it has a filter of the unknown type ${type}`);
  }
}

interface Light {
  /** Distance and angle. */
  offset: number[];
  /** blurX, blurY, strength and quality. */
  blur: number[];
  side: string;
  inner: boolean;
  knockout: boolean;
  hidden: boolean;
}

/** The settings with which every shadow, glow and bevel ends. */
function readLight(reader: BitReader, hasOffset: boolean, qualityMask: number): Light {
  const size = [reader.fixed16(), reader.fixed16()];
  const [angle, distance] = hasOffset ? [reader.fixed16(), reader.fixed16()] : [0, 0];
  const [strength, flags] = [reader.u16() / 0x100, reader.u8()];
  const inner = (flags & LIGHT.inner) !== 0;
  return {
    offset: [distance, (angle * 180) / Math.PI],
    blur: [...size, strength, flags & qualityMask],
    side: flags & LIGHT.onTop ? "full" : inner ? "inner" : "outer",
    inner,
    knockout: (flags & LIGHT.knockout) !== 0,
    hidden: (flags & LIGHT.showsObject) === 0,
  };
}
