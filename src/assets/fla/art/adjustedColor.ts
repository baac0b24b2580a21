const LUMINANCE = [0.213, 0.715, 0.072];
/** The part of a hue rotation that goes with the sine of its angle, as in SVG's feColorMatrix. */
const HUE_SINE = [
  [-0.213, -0.715, 0.928],
  [0.143, 0.14, -0.283],
  [-0.787, 0.715, 0.072],
];

/** A colour matrix close to that of the Adjust Color filter. The hue is in degrees, and the rest run from -100 to 100. */
export function adjustedColor(brightness: number, contrast: number, saturation: number, hue: number): number[] {
  const gain = contrast < 0 ? 1 + contrast / 100 : 11 ** ((contrast / 100) ** 1.5);
  const chroma = 1 + (saturation > 0 ? 3 * saturation : saturation) / 100;
  const [cosine, sine] = [Math.cos((hue * Math.PI) / 180), Math.sin((hue * Math.PI) / 180)];
  const rows = HUE_SINE.flatMap((sines, row) => [
    ...LUMINANCE.map(
      (grey, column) => gain * (grey + chroma * (cosine * (Number(row === column) - grey) + sine * sines[column])),
    ),
    0,
    gain * brightness + 63.5 * (1 - gain),
  ]);
  return [...rows, 0, 0, 0, 1, 0];
}
