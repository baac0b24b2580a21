import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import { throwError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { oneOf, required } from "../../player/arguments.js";
import { Affine } from "../../player/Affine.js";
import { Bounds } from "../../player/Bounds.js";
import type { Brush } from "../../player/render/Brush.js";
import { FieldText } from "../../player/text/FieldText.js";
import { FieldView } from "../../player/text/FieldView.js";
import { findEmbeddedFont } from "../../player/text/fontRegistry.js";
import type { Line } from "../../player/text/layout.js";
import { GUTTER, TextBox } from "../../player/text/TextBox.js";
import { TextEditor } from "../../player/text/TextEditor.js";
import { TWIPS_PER_PIXEL } from "../../player/units.js";
import type { DisplayObject } from "../display/DisplayObject.js";
import { InteractiveObject, type MouseState } from "../display/InteractiveObject.js";
import { Rectangle } from "../geom/Rectangle.js";
import type { StyleSheet } from "./StyleSheet.js";
import { type TextFormat, textFormatOf } from "./TextFormat.js";
import { TextLineMetrics } from "./TextLineMetrics.js";
import { TextRun } from "./TextRun.js";

/**
 * @missing getXMLText, insertXMLText, copyRichText, pasteRichText
 * @partial htmlText: an img tag is reported, and shows nothing
 * @partial getImageReference: always null, since no image is shown
 * @partial styleSheet: a:hover changes only colour and underline, and a:active nothing
 * @partial sharpness: kept, but doesn't change the glyphs
 * @partial thickness: kept, but doesn't change the glyphs
 * @partial useRichTextClipboard: the clipboard holds plain text
 */
export class TextField extends InteractiveObject {
  readonly $view: FieldView = new FieldView(this);
  readonly $box: TextBox = new TextBox(this.$view);
  readonly $text: FieldText = new FieldText(this.$box);
  readonly $editor: TextEditor = new TextEditor(this, this.$box);
  $sharpness = 0;
  $thickness = 0;
  $useRichTextClipboard = false;

  constructor() {
    super();
    this.$input = this.$editor;
    new.target.$fill?.(this, new.target);
  }

  static isFontCompatible(fontName: string, fontStyle: string): boolean {
    const [bold, italic] = [/bold/i.test(fontStyle), /italic/i.test(fontStyle)];
    const font = findEmbeddedFont(fontName ?? "", bold, italic);
    return font !== undefined && !!font.bold === bold && !!font.italic === italic;
  }

  get text(): string {
    return this.$box.content.text;
  }
  set text(value: string) {
    this.$text.setPlain(textOf(value));
  }

  get htmlText(): string {
    return this.$text.html;
  }
  set htmlText(value: string) {
    this.$text.setHtml(textOf(value));
  }

  get styleSheet(): StyleSheet {
    return this.$text.styleSheet;
  }
  set styleSheet(value: StyleSheet) {
    this.$text.setStyleSheet(value ?? null);
  }

  get length(): int {
    return this.$box.content.length;
  }

  get defaultTextFormat(): TextFormat {
    return textFormatOf(this.$box.settings.defaultStyle);
  }
  set defaultTextFormat(value: TextFormat) {
    this.$text.refuseStyleSheet();
    this.$text.formatDefault(required(value, "format").$style);
  }

  get textColor(): uint {
    return this.$box.settings.defaultStyle.color & 0xffffff;
  }
  set textColor(value: uint) {
    const change = { color: value & 0xffffff };
    this.$text.formatDefault(change);
    this.$text.format(-1, -1, change);
  }

  get type(): string {
    return this.$box.settings.editable ? "input" : "dynamic";
  }
  set type(value: string) {
    this.$box.configure({
      editable: oneOf(value, ["dynamic", "input"], "type") === "input",
    });
  }

  get autoSize(): string {
    return this.$box.settings.autoSize;
  }
  set autoSize(value: string) {
    this.$box.configure({ autoSize: oneOf(value, ["none", "left", "center", "right"], "autoSize") });
  }

  get wordWrap(): boolean {
    return this.$box.settings.wordWrap;
  }
  set wordWrap(value: boolean) {
    this.$box.configure({ wordWrap: !!value });
  }

  get embedFonts(): boolean {
    return this.$box.settings.embedFonts;
  }
  set embedFonts(value: boolean) {
    this.$box.configure({ embedFonts: !!value });
  }

  get displayAsPassword(): boolean {
    return this.$box.settings.password;
  }
  set displayAsPassword(value: boolean) {
    this.$box.configure({ password: !!value });
  }

  get multiline(): boolean {
    return this.$text.multiline;
  }
  set multiline(value: boolean) {
    this.$text.multiline = !!value;
  }

  get selectable(): boolean {
    return this.$editor.selectable;
  }
  set selectable(value: boolean) {
    this.$editor.selectable = !!value;
    this.$invalidate();
  }

  get condenseWhite(): boolean {
    return this.$text.condenseWhite;
  }
  set condenseWhite(value: boolean) {
    this.$text.condenseWhite = !!value;
  }

  get mouseWheelEnabled(): boolean {
    return this.$editor.mouseWheelEnabled;
  }
  set mouseWheelEnabled(value: boolean) {
    this.$editor.mouseWheelEnabled = !!value;
  }

  get maxChars(): int {
    return this.$editor.maxChars;
  }
  set maxChars(value: int) {
    this.$editor.maxChars = value | 0;
  }

  get restrict(): string {
    return this.$editor.restrict;
  }
  set restrict(value: string) {
    this.$editor.restrict = coerceString(value);
  }

  get background(): boolean {
    return this.$view.background;
  }
  set background(value: boolean) {
    this.$view.configure({ background: !!value });
  }

  get backgroundColor(): uint {
    return this.$view.backgroundColor;
  }
  set backgroundColor(value: uint) {
    this.$view.configure({ backgroundColor: value & 0xffffff });
  }

  get border(): boolean {
    return this.$view.border;
  }
  set border(value: boolean) {
    this.$view.configure({ border: !!value });
  }

  get borderColor(): uint {
    return this.$view.borderColor;
  }
  set borderColor(value: uint) {
    this.$view.configure({ borderColor: value & 0xffffff });
  }

  get alwaysShowSelection(): boolean {
    return this.$view.alwaysShowSelection;
  }
  set alwaysShowSelection(value: boolean) {
    this.$view.configure({ alwaysShowSelection: !!value });
  }

  get antiAliasType(): string {
    return this.$view.antiAliasType;
  }
  set antiAliasType(value: string) {
    this.$view.configure({ antiAliasType: required(value, "antiAliasType") === "advanced" ? value : "normal" });
  }

  get gridFitType(): string {
    return this.$view.gridFitType;
  }
  set gridFitType(value: string) {
    this.$view.configure({
      gridFitType: ["pixel", "subpixel"].includes(required(value, "gridFitType")) ? value : "none",
    });
  }

  get sharpness(): number {
    return this.$sharpness;
  }
  set sharpness(value: number) {
    this.$sharpness = Math.max(-400, Math.min(400, value));
  }

  get thickness(): number {
    return this.$thickness;
  }
  set thickness(value: number) {
    this.$thickness = Math.max(-200, Math.min(200, value));
  }

  get useRichTextClipboard(): boolean {
    return this.$useRichTextClipboard;
  }
  set useRichTextClipboard(value: boolean) {
    this.$useRichTextClipboard = !!value;
  }

  get textInteractionMode(): string {
    return "normal";
  }

  override get x(): number {
    return (Math.round(this.$matrix.tx * TWIPS_PER_PIXEL) + this.$frameOffset("x")) / TWIPS_PER_PIXEL;
  }
  override set x(value: number) {
    this.$setX(value - this.$frameOffset("x") / TWIPS_PER_PIXEL);
  }

  override get y(): number {
    return (Math.round(this.$matrix.ty * TWIPS_PER_PIXEL) + this.$frameOffset("y")) / TWIPS_PER_PIXEL;
  }
  override set y(value: number) {
    this.$setY(value - this.$frameOffset("y") / TWIPS_PER_PIXEL);
  }

  override get width(): number {
    return super.width;
  }
  override set width(value: number) {
    if (value >= 0) this.$box.resize({ width: toTwips(value) });
  }

  override get height(): number {
    return super.height;
  }
  override set height(value: number) {
    if (value >= 0) this.$box.resize({ height: toTwips(value) });
  }

  get textWidth(): number {
    return this.$pixels(this.$box.layout.textWidth);
  }

  get textHeight(): number {
    return this.$pixels(this.$box.layout.textHeight);
  }

  get numLines(): int {
    return this.$box.layout.lines.length;
  }

  get scrollV(): int {
    return this.$box.scrollV;
  }
  set scrollV(value: int) {
    this.$box.scrollTo(value | 0, this.$box.scrollH);
  }

  get scrollH(): int {
    return this.$box.scrollH;
  }
  set scrollH(value: int) {
    this.$box.scrollTo(this.$box.scrollV, Math.abs(value | 0));
  }

  get maxScrollV(): int {
    return this.$box.maxScrollV;
  }

  get maxScrollH(): int {
    return this.$box.maxScrollH;
  }

  get bottomScrollV(): int {
    return this.$box.bottomScrollV;
  }

  get caretIndex(): int {
    return this.$box.caret;
  }

  get selectionBeginIndex(): int {
    return this.$box.selectionStart;
  }

  get selectionEndIndex(): int {
    return this.$box.selectionEnd;
  }

  get selectedText(): string {
    return this.$box.content.text.slice(this.$box.selectionStart, this.$box.selectionEnd);
  }

  setSelection(beginIndex: int, endIndex: int): void {
    this.$box.select(beginIndex | 0, endIndex | 0);
  }

  appendText(newText: string): void {
    this.$text.replace(Infinity, Infinity, textOf(newText));
  }

  replaceText(beginIndex: int, endIndex: int, newText: string): void {
    if (beginIndex >= 0 && beginIndex <= endIndex) this.$text.replace(beginIndex, endIndex, textOf(newText));
  }

  replaceSelectedText(value: string): void {
    const { selectionStart, selectionEnd, anchor, caret } = this.$box;
    this.$text.replace(selectionStart, selectionEnd, textOf(value));
    if (anchor === caret || this.$stage()?.$focus === this) this.$box.select(selectionStart + value.length);
    else this.$box.select(anchor, caret);
  }

  getTextFormat(beginIndex: int = -1, endIndex: int = -1): TextFormat {
    return textFormatOf(this.$text.formatOf(beginIndex, endIndex));
  }

  setTextFormat(format: TextFormat, beginIndex: int = -1, endIndex: int = -1): void {
    this.$text.refuseStyleSheet();
    this.$text.format(beginIndex, endIndex, required(format, "format").$style);
  }

  getTextRuns(beginIndex: int = 0, endIndex: int = 0x7fffffff): any[] {
    return this.$box.content
      .runsIn(beginIndex, endIndex)
      .map(({ start, end, style }) => new TextRun(start, end, textFormatOf(style)));
  }

  getCharBoundaries(charIndex: int): Rectangle {
    const bounds = this.$box.charBounds(charIndex);
    return bounds && new Rectangle(bounds.x, bounds.y, bounds.width, bounds.height);
  }

  /** Flash leaves the horizontal scroll out of it. */
  getCharIndexAtPoint(x: number, y: number): int {
    return this.$box.charIndexAt(x, y, 0);
  }

  getLineIndexAtPoint(x: number, y: number): int {
    return this.$box.isOverText(x, y) ? this.$box.lineIndexAt(y) : -1;
  }

  getLineIndexOfChar(charIndex: int): int {
    return charIndex >= 0 && charIndex < this.$box.content.length ? this.$box.layout.lineIndexOfChar(charIndex) : -1;
  }

  getLineOffset(lineIndex: int): int {
    return this.$line(lineIndex).start;
  }

  getLineLength(lineIndex: int): int {
    const { start, end } = this.$line(lineIndex);
    return end - start;
  }

  getLineText(lineIndex: int): string {
    const { start, end } = this.$line(lineIndex);
    return this.$box.content.text.slice(start, end);
  }

  getLineMetrics(lineIndex: int): TextLineMetrics {
    const { x, width, ascent, descent, leading } = this.$line(lineIndex);
    const [across, height, above, below, gap] = [width, ascent + descent + leading, ascent, descent, leading].map(
      (twips) => this.$pixels(twips),
    );
    return new TextLineMetrics((GUTTER + x * this.$box.stretch) / TWIPS_PER_PIXEL, across, height, above, below, gap);
  }

  getFirstCharInParagraph(charIndex: int): int {
    const { content } = this.$box;
    return charIndex >= 0 && charIndex <= content.length ? content.paragraphStart(charIndex) : -1;
  }

  /** Just past the text, Flash counts a character that isn't there. */
  getParagraphLength(charIndex: int): int {
    const { content } = this.$box;
    if (charIndex < 0 || charIndex > content.length) return -1;
    return (
      Math.min(content.paragraphEnd(charIndex) + 1, Math.max(content.length, charIndex + 1)) -
      content.paragraphStart(charIndex)
    );
  }

  getImageReference(_id: string): DisplayObject {
    return null;
  }

  override $addContentBounds(out: Bounds): void {
    const { x, y, width, height } = this.$box.settle();
    out.addPoint(x / TWIPS_PER_PIXEL, y / TWIPS_PER_PIXEL);
    out.addPoint((x + width) / TWIPS_PER_PIXEL, (y + height) / TWIPS_PER_PIXEL);
  }

  /** The frame as it stands, even when autoSize is about to change it. */
  override $drawnBounds(): Bounds {
    const { x, y, width, height } = this.$box.frame;
    return new Bounds()
      .set(x / TWIPS_PER_PIXEL, y / TWIPS_PER_PIXEL, (x + width) / TWIPS_PER_PIXEL, (y + height) / TWIPS_PER_PIXEL)
      .transform(this.$worldMatrix(new Affine()));
  }

  override $hitsContent(x: number, y: number): boolean {
    const frame = this.$box.settle();
    const across = x * TWIPS_PER_PIXEL - frame.x;
    const down = y * TWIPS_PER_PIXEL - frame.y;
    return across >= 0 && across <= frame.width && down >= 0 && down <= frame.height;
  }

  override $contentVersion(): number {
    this.$view.refresh();
    return super.$contentVersion();
  }

  override $drawContent(brush: Brush): void {
    this.$view.paint(brush);
  }

  override $tabsByDefault(): boolean {
    return this.$box.settings.editable;
  }

  override $showMouseState(state: MouseState): void {
    if (state === "up") this.$editor.hover(null);
  }

  private $line(index: number): Line {
    return this.$box.layout.lines[index] ?? throwError(2006);
  }

  /** Flash reports every measure of unevenly scaled device text as stretched, heights too. */
  private $pixels(twips: number): number {
    return Math.round(twips * this.$box.stretch) / TWIPS_PER_PIXEL;
  }

  /** How far the frame's corner is from the field's origin, in the parent's twips. */
  private $frameOffset(axis: "x" | "y"): number {
    const offset = this.$box.settle()[axis];
    return offset && Math.round(offset * (axis === "x" ? this.$matrix.scaleX : this.$matrix.scaleY));
  }

  getRawText(): string {
    return this.$box.content.text;
  }

  static {
    declareClass(this, "flash.text::TextField", {
      members: { styleSheet: "accessor flash.text::StyleSheet", defaultTextFormat: "accessor flash.text::TextFormat" },
    });
  }
}

function toTwips(pixels: number): number {
  return (pixels * TWIPS_PER_PIXEL + 1e-6) | 0;
}

function textOf(value: string): string {
  return coerceString(required(value, "text"));
}
