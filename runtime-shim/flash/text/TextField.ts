import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import { throwError } from "../../as3/errors/flashError.js";
import { notProvided } from "../../as3/errors/notProvided.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { Affine } from "../../player/Affine.js";
import { oneOf, required } from "../../player/arguments.js";
import type { Bounds } from "../../player/Bounds.js";
import { activePlayer } from "../../player/current.js";
import type { Brush } from "../../player/seams.js";
import { findEmbeddedFont } from "../../player/text/fontRegistry.js";
import { parseHtml } from "../../player/text/html/parseHtml.js";
import { printHtml } from "../../player/text/html/printHtml.js";
import type { Line } from "../../player/text/layout.js";
import { paintText, type TextLook } from "../../player/text/paintText.js";
import { StyledText } from "../../player/text/StyledText.js";
import { GUTTER, TextBox } from "../../player/text/TextBox.js";
import { TextEditor } from "../../player/text/TextEditor.js";
import { commonStyle, restyled, type StyleChange, TWIPS } from "../../player/text/TextStyle.js";
import type { DisplayObject } from "../display/DisplayObject.js";
import { InteractiveObject, type MouseState } from "../display/InteractiveObject.js";
import { Event } from "../events/Event.js";
import { Rectangle } from "../geom/Rectangle.js";
import type { StyleSheet } from "./StyleSheet.js";
import { type TextFormat, textFormatOf } from "./TextFormat.js";
import { TextLineMetrics } from "./TextLineMetrics.js";
import { TextRun } from "./TextRun.js";

const SELECTION = { focused: 0x000000, unfocused: 0x888888 };
const scratch = /* @__PURE__ */ new Affine();

/**
 * @missing getXMLText, insertXMLText, getRawText, copyRichText, pasteRichText
 * @partial htmlText: an img tag is reported, and shows nothing
 * @partial getImageReference: always null, since no image is shown
 * @partial styleSheet: a:hover changes only colour and underline, and a:active nothing
 * @partial sharpness: kept, but doesn't change the glyphs
 * @partial thickness: kept, but doesn't change the glyphs
 * @partial useRichTextClipboard: the clipboard holds plain text
 */
export class TextField extends InteractiveObject {
  readonly $box: TextBox = new TextBox({
    stretch: () => this.$stretch(),
    changed: () => this.$textChanged(),
    scrolled: () => this.$announceScroll(),
  });
  readonly $editor: TextEditor = new TextEditor(this, this.$box);
  $multiline = false;
  $selectable = true;
  $condenseWhite = false;
  $mouseWheelEnabled = true;
  $maxChars = 0;
  $restrict: string = null;
  $styleSheet: StyleSheet = null;
  /** The HTML as it was given, which a field with a style sheet keeps. */
  $source: string = null;
  $background = false;
  $backgroundColor = 0xffffff;
  $border = false;
  $borderColor = 0;
  $alwaysShowSelection = false;
  $antiAliasType = "normal";
  $gridFitType = "pixel";
  $sharpness = 0;
  $thickness = 0;
  $useRichTextClipboard = false;
  private $caretShown = false;
  /** How far it could scroll when its listeners were last told; null while a check is on its way. */
  private $scrollRange = "1,0";

  constructor() {
    super();
    this.$input = this.$editor;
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
    const text = coerceString(required(value, "text"));
    if (this.$styleSheet) this.$setHtml(text);
    else if (text !== this.$box.content.text)
      this.$box.setContent(new StyledText().append(text, this.$box.settings.defaultStyle));
  }

  get htmlText(): string {
    return this.$html();
  }
  set htmlText(value: string) {
    this.$setHtml(coerceString(required(value, "text")));
  }

  get styleSheet(): StyleSheet {
    return this.$styleSheet;
  }
  set styleSheet(value: StyleSheet) {
    this.$styleSheet = value ?? null;
    if (!value) this.$source = null;
    else if (this.$source !== null) this.$parse(this.$source);
  }

  get length(): int {
    return this.$box.content.length;
  }

  get defaultTextFormat(): TextFormat {
    return textFormatOf(this.$box.settings.defaultStyle);
  }
  set defaultTextFormat(value: TextFormat) {
    this.$refuseStyleSheet();
    this.$restyleDefault(required(value, "format").$style);
  }

  get textColor(): uint {
    return this.$box.settings.defaultStyle.color;
  }
  set textColor(value: uint) {
    const change = { color: value & 0xffffff };
    this.$restyleDefault(change);
    this.$restyle(0, this.$box.content.length, change);
  }

  get type(): string {
    return this.$box.settings.editable ? "input" : "dynamic";
  }
  set type(value: string) {
    this.$box.configure({
      editable: oneOf(coerceString(value)?.toLowerCase(), ["dynamic", "input"], "type") === "input",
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
    return this.$multiline;
  }
  set multiline(value: boolean) {
    this.$multiline = !!value;
  }

  get selectable(): boolean {
    return this.$selectable;
  }
  set selectable(value: boolean) {
    this.$selectable = !!value;
    this.$invalidate();
  }

  get condenseWhite(): boolean {
    return this.$condenseWhite;
  }
  set condenseWhite(value: boolean) {
    this.$condenseWhite = !!value;
  }

  get mouseWheelEnabled(): boolean {
    return this.$mouseWheelEnabled;
  }
  set mouseWheelEnabled(value: boolean) {
    this.$mouseWheelEnabled = !!value;
  }

  get maxChars(): int {
    return this.$maxChars;
  }
  set maxChars(value: int) {
    this.$maxChars = value | 0;
  }

  get restrict(): string {
    return this.$restrict;
  }
  set restrict(value: string) {
    this.$restrict = coerceString(value);
  }

  get background(): boolean {
    return this.$background;
  }
  set background(value: boolean) {
    this.$background = !!value;
    this.$invalidate();
  }

  get backgroundColor(): uint {
    return this.$backgroundColor;
  }
  set backgroundColor(value: uint) {
    this.$backgroundColor = value & 0xffffff;
    this.$invalidate();
  }

  get border(): boolean {
    return this.$border;
  }
  set border(value: boolean) {
    this.$border = !!value;
    this.$invalidate();
  }

  get borderColor(): uint {
    return this.$borderColor;
  }
  set borderColor(value: uint) {
    this.$borderColor = value & 0xffffff;
    this.$invalidate();
  }

  get alwaysShowSelection(): boolean {
    return this.$alwaysShowSelection;
  }
  set alwaysShowSelection(value: boolean) {
    this.$alwaysShowSelection = !!value;
    this.$invalidate();
  }

  get antiAliasType(): string {
    return this.$antiAliasType;
  }
  set antiAliasType(value: string) {
    this.$antiAliasType = required(value, "antiAliasType") === "advanced" ? value : "normal";
    this.$invalidate();
  }

  get gridFitType(): string {
    return this.$gridFitType;
  }
  set gridFitType(value: string) {
    this.$gridFitType = ["pixel", "subpixel"].includes(required(value, "gridFitType")) ? value : "none";
    this.$invalidate();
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
    return (Math.round(this.$matrix.tx * TWIPS) + this.$frameOffset("x")) / TWIPS;
  }
  override set x(value: number) {
    this.$setX(value - this.$frameOffset("x") / TWIPS);
  }

  override get y(): number {
    return (Math.round(this.$matrix.ty * TWIPS) + this.$frameOffset("y")) / TWIPS;
  }
  override set y(value: number) {
    this.$setY(value - this.$frameOffset("y") / TWIPS);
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
    const { length } = this.$box.content;
    this.$replace(length, length, newText);
  }

  replaceText(beginIndex: int, endIndex: int, newText: string): void {
    const { length } = this.$box.content;
    if (beginIndex >= 0 && beginIndex <= endIndex)
      this.$replace(Math.min(beginIndex, length), Math.min(endIndex, length), newText);
  }

  replaceSelectedText(value: string): void {
    const { selectionStart, selectionEnd } = this.$box;
    this.$replace(selectionStart, selectionEnd, value);
    this.$box.select(selectionStart + value.length);
  }

  getTextFormat(beginIndex: int = -1, endIndex: int = -1): TextFormat {
    const { content, settings } = this.$box;
    const runs = content.runsIn(...this.$range(beginIndex, endIndex));
    return textFormatOf(content.length === 0 ? settings.defaultStyle : commonStyle(runs.map((run) => run.style)));
  }

  setTextFormat(format: TextFormat, beginIndex: int = -1, endIndex: int = -1): void {
    this.$refuseStyleSheet();
    this.$restyle(...this.$range(beginIndex, endIndex), required(format, "format").$style);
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
    return new TextLineMetrics((GUTTER + x * this.$box.stretch) / TWIPS, across, height, above, below, gap);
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
    out.addPoint(x / TWIPS, y / TWIPS);
    out.addPoint((x + width) / TWIPS, (y + height) / TWIPS);
  }

  override $hitsContent(x: number, y: number): boolean {
    const frame = this.$box.settle();
    const across = x * TWIPS - frame.x;
    const down = y * TWIPS - frame.y;
    return across >= 0 && across <= frame.width && down >= 0 && down <= frame.height;
  }

  override $contentVersion(): number {
    this.$box.settle();
    const caretShown =
      this.$editor.isEditable() && this.$hasFocus() && this.$box.anchor === this.$box.caret && this.$editor.caretIsOn;
    if (caretShown !== this.$caretShown) this.$invalidate();
    this.$caretShown = caretShown;
    return super.$contentVersion();
  }

  override $drawContent(brush: Brush): void {
    const focused = this.$hasFocus() && this.$selectable;
    paintText(brush, this.$box, {
      background: this.$background ? this.$backgroundColor : null,
      border: this.$border ? this.$borderColor : null,
      selection: focused ? SELECTION.focused : this.$alwaysShowSelection ? SELECTION.unfocused : null,
      caret: this.$caretShown,
      snap: !this.$box.settings.embedFonts || (this.$antiAliasType === "advanced" && this.$gridFitType !== "none"),
      accent: this.$accent(),
    });
  }

  override $tabsByDefault(): boolean {
    return this.$box.settings.editable;
  }

  override $showMouseState(state: MouseState): void {
    if (state === "up") this.$editor.hover(null);
  }

  private $hasFocus(): boolean {
    return this.$stage()?.$focus === this;
  }

  private $accent(): TextLook["accent"] {
    const { composing, hoveredLink } = this.$editor;
    if (composing) return { start: composing[0], end: composing[1], change: { underline: true } };
    return (
      hoveredLink && {
        start: hoveredLink.start,
        end: hoveredLink.end,
        change: this.$styleSheet?.$rule("a:hover") ?? {},
      }
    );
  }

  private $html(): string {
    return this.$source ?? printHtml(this.$box.content);
  }

  /** Setting what is there already changes nothing, though reading it back would have. */
  private $setHtml(html: string): void {
    if (html === this.$html()) return;
    this.$source = this.$styleSheet && html;
    this.$parse(html);
  }

  $parse(html: string): void {
    const content = parseHtml(html, {
      defaultStyle: this.$box.settings.defaultStyle,
      multiline: this.$multiline,
      condenseWhite: this.$condenseWhite,
      rule: (selector) => this.$styleSheet?.$rule(selector),
      unsupported: (tag) => activePlayer()?.host.reportError(notProvided(`The <${tag}> tag of TextField.htmlText`)),
    });
    this.$box.setContent(content);
  }

  private $refuseStyleSheet(): void {
    if (this.$styleSheet) throwError(2009);
  }

  /** New text takes the style of what follows it, or the default at the end. */
  private $replace(start: number, end: number, text: string): void {
    this.$refuseStyleSheet();
    const { content, settings } = this.$box;
    content.replace(
      start,
      end,
      coerceString(required(text, "text")),
      content.runAt(end)?.style ?? settings.defaultStyle,
    );
    this.$box.invalidate();
  }

  private $restyle(start: number, end: number, change: StyleChange): void {
    this.$box.content.restyle(start, end, (style) => restyled(style, change));
    this.$box.invalidate();
  }

  private $restyleDefault(change: StyleChange): void {
    this.$box.configure({ defaultStyle: restyled(this.$box.settings.defaultStyle, change) });
  }

  private $range(beginIndex: number, endIndex: number): [start: number, end: number] {
    const { length } = this.$box.content;
    const start = Math.max(0, beginIndex);
    const end = endIndex >= 0 ? endIndex : beginIndex >= 0 ? beginIndex + 1 : length;
    return start > end || end > length ? throwError(2006) : [start, end];
  }

  private $line(index: number): Line {
    return this.$box.layout.lines[index] ?? throwError(2006);
  }

  /** Flash reports every measure of unevenly scaled device text as stretched, heights too. */
  private $pixels(twips: number): number {
    return Math.round(twips * this.$box.stretch) / TWIPS;
  }

  /** How far the frame's corner is from the field's origin, in the parent's twips. */
  private $frameOffset(axis: "x" | "y"): number {
    const offset = this.$box.settle()[axis];
    return offset && Math.round(offset * (axis === "x" ? this.$matrix.scaleX : this.$matrix.scaleY));
  }

  /** Flash draws device text in its own proportions, at the height that it is scaled to. */
  private $stretch(): number {
    const { a, d } = this.$worldMatrix(scratch);
    return a > 0 && d > 0 && Math.abs(d / a - 1) > 1e-3 ? d / a : 1;
  }

  /** A scroll event also says that the range changed, which is how scroll bars follow a field's text. */
  private $textChanged(): void {
    this.$invalidate();
    const known = this.$scrollRange;
    if (known === null || !this.$hasListener(Event.SCROLL)) return;
    this.$scrollRange = null;
    activePlayer()?.schedule(() => {
      this.$box.settle();
      this.$scrollRange = `${this.$box.maxScrollV},${this.$box.maxScrollH}`;
      if (this.$scrollRange !== known) this.$announceScroll();
    });
  }

  private $announceScroll(): void {
    this.$invalidate();
    this.$dispatch(new Event(Event.SCROLL));
  }

  static {
    declareClass(this, "flash.text::TextField");
  }
}

function toTwips(pixels: number): number {
  return (pixels * TWIPS + 1e-6) | 0;
}
