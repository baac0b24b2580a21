import { declareClass } from "../../../as3/classes/declareClass.js";
import type { int } from "../../../as3/toplevel/int.js";
import type { Vector } from "../../../as3/toplevel/Vector.js";
import { cast } from "../../../as3/typeTests.js";
import { vectorOf } from "../../../as3/vectors/vectorType.js";
import { oneOf, required } from "../../../player/arguments.js";
import { BASELINES, ROTATIONS, within } from "../../../player/text/engineValues.js";
import { ContentElement } from "./ContentElement.js";
import { FontDescription } from "./FontDescription.js";
import { SpaceJustifier } from "./SpaceJustifier.js";
import { TabStop } from "./TabStop.js";
import { TextJustifier } from "./TextJustifier.js";

/**
 * Holds content and its settings. It can't be laid out in lines.
 * @missing createTextLine, recreateTextLine, releaseLines, releaseLineCreationData, getTextLineAtCharIndex, dump
 * @missing firstLine, lastLine, firstInvalidLine, textLineCreationResult
 * @missing findNextAtomBoundary, findPreviousAtomBoundary, findNextWordBoundary, findPreviousWordBoundary
 */
export class TextBlock {
  userData: any = undefined;
  $content: ContentElement;
  $lineRotation: string;
  $baselineZero: string;
  $bidiLevel: int;
  $applyNonLinearFontScaling: boolean;
  $baselineFontDescription: FontDescription;
  $baselineFontSize: number;
  private $tabStops: TabStop[];
  private $textJustifier: TextJustifier;

  constructor(
    content: ContentElement = null,
    tabStops: Vector<TabStop> = null,
    textJustifier: TextJustifier = null,
    lineRotation: string = "rotate0",
    baselineZero: string = "roman",
    bidiLevel: int = 0,
    applyNonLinearFontScaling: boolean = true,
    baselineFontDescription: FontDescription = null,
    baselineFontSize: number = 12,
  ) {
    this.content = content;
    this.lineRotation = lineRotation;
    this.baselineZero = baselineZero;
    this.bidiLevel = bidiLevel;
    this.applyNonLinearFontScaling = applyNonLinearFontScaling;
    this.baselineFontDescription = baselineFontDescription;
    this.baselineFontSize = baselineFontSize;
    this.tabStops = tabStops;
    this.textJustifier = textJustifier ?? new SpaceJustifier();
  }

  get content(): ContentElement {
    return this.$content;
  }

  set content(value: ContentElement) {
    this.$content = cast(value, ContentElement);
  }

  get lineRotation(): string {
    return this.$lineRotation;
  }

  set lineRotation(value: string) {
    this.$lineRotation = oneOf(value, ROTATIONS.slice(0, -1), "lineRotation");
  }

  get baselineZero(): string {
    return this.$baselineZero;
  }

  set baselineZero(value: string) {
    this.$baselineZero = oneOf(value, BASELINES, "baselineZero");
  }

  get bidiLevel(): int {
    return this.$bidiLevel;
  }

  set bidiLevel(value: int) {
    this.$bidiLevel = within(value, 0) | 0;
  }

  get applyNonLinearFontScaling(): boolean {
    return this.$applyNonLinearFontScaling;
  }

  set applyNonLinearFontScaling(value: boolean) {
    this.$applyNonLinearFontScaling = !!value;
  }

  get baselineFontDescription(): FontDescription {
    return this.$baselineFontDescription;
  }

  set baselineFontDescription(value: FontDescription) {
    this.$baselineFontDescription = cast(value, FontDescription);
  }

  get baselineFontSize(): number {
    return this.$baselineFontSize;
  }

  set baselineFontSize(value: number) {
    this.$baselineFontSize = within(value, 0, 720);
  }

  get tabStops(): Vector<TabStop> {
    return this.$tabStops && vectorOf(TabStop, this.$tabStops);
  }

  set tabStops(value: Vector<TabStop>) {
    this.$tabStops = value ? [...value] : null;
  }

  get textJustifier(): TextJustifier {
    return this.$textJustifier.clone();
  }

  set textJustifier(value: TextJustifier) {
    this.$textJustifier = required(cast(value, TextJustifier), "textJustifier").clone();
  }

  static {
    declareClass(this, "flash.text.engine::TextBlock", { final: true });
  }
}
