/** What a display object's `$drawContent` draws with. The context already has the object's transform and alpha. */
export interface Brush {
  readonly context: CanvasRenderingContext2D;
  /** A colour for `fillStyle`, after the colour transforms in force. */
  css(rgb: number, alpha?: number): string;
}
