import type { Asset } from "../Asset.js";

/** One `[Embed]`, as the call of `as3ts/embed` that stands for it. */
export interface Embed {
  /** Completes the helper's name: `embedBitmap` makes a class, and `linkBitmap` fills one that the program declares. */
  readonly form:
    "Bitmap" | "BitmapSprite" | "Sound" | "Font" | "SystemFont" | "Xml" | "Bytes" | "Movie" | "Symbol" | "Missing";
  /** The qualified name of the class. For a variable it is the one that mxmlc makes up: "game::Ship_Picture". */
  readonly className: string;
  readonly asset?: Asset;
  /** For a symbol or a font of a SWF, in place of `asset` and `options`. */
  readonly art?: { readonly modulePath: string; readonly exportName: string; readonly symbol: string };
  /** The helper's last argument. */
  readonly options?: Readonly<Record<string, string | number | boolean | readonly number[] | undefined>>;
}

/** A tag's arguments by name. */
export type EmbedArguments = Readonly<Record<string, string | undefined>>;
