/** Every property of a TextFormat, with none left null. Lengths are in pixels. Styles are shared, and never changed. */
export interface TextStyle {
  readonly font: string;
  readonly size: number;
  readonly color: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly url: string;
  readonly target: string;
  readonly align: string;
  readonly leftMargin: number;
  readonly rightMargin: number;
  readonly indent: number;
  readonly blockIndent: number;
  readonly leading: number;
  readonly letterSpacing: number;
  readonly kerning: boolean;
  readonly bullet: boolean;
  readonly tabStops: readonly number[];
  readonly display: string;
}

/** A null or absent property means "as it was", or "mixed". */
export type StyleChange = { -readonly [Name in keyof TextStyle]?: TextStyle[Name] };

export const DEFAULT_STYLE: TextStyle = {
  font: "Times New Roman",
  size: 12,
  color: 0,
  bold: false,
  italic: false,
  underline: false,
  url: "",
  target: "",
  align: "left",
  leftMargin: 0,
  rightMargin: 0,
  indent: 0,
  blockIndent: 0,
  leading: 0,
  letterSpacing: 0,
  kerning: false,
  bullet: false,
  tabStops: [],
  display: "block",
};

const NAMES = /* @__PURE__ */ Object.keys(DEFAULT_STYLE) as (keyof TextStyle)[];

const sameValue = (first: unknown, second: unknown): boolean =>
  Object.is(first, second) || (Array.isArray(first) && `${first}` === `${second}`);

export function sameStyle(first: TextStyle, second: TextStyle): boolean {
  return first === second || NAMES.every((name) => sameValue(first[name], second[name]));
}

export function restyled(style: TextStyle, change: StyleChange): TextStyle {
  const result: Record<string, unknown> = { ...style };
  for (const name of NAMES) result[name] = change[name] ?? style[name];
  result.font ||= style.font;
  // A TextFormat keeps a colour's top byte, but text doesn't.
  result.color = (result.color as number) & 0xffffff;
  return result as unknown as TextStyle;
}

/** What a list of styles has in common. */
export function commonStyle(styles: TextStyle[]): StyleChange {
  const shared = NAMES.filter(
    (name) => styles.length > 0 && styles.every((style) => sameValue(style[name], styles[0][name])),
  );
  return Object.fromEntries(shared.map((name) => [name, styles[0][name]]));
}
