import { declareClass } from "../../../as3/classes/declareClass.js";
import { coerceString } from "../../../as3/conversions.js";
import { flashError } from "../../../as3/errors/flashError.js";
import type { uint } from "../../../as3/toplevel/uint.js";
import { cast } from "../../../as3/typeTests.js";
import { oneOf, required } from "../../../player/arguments.js";
import { BASELINES, ROTATIONS, within } from "../../../player/text/engineValues.js";
import { clamp } from "../../../player/units.js";
import { FontDescription } from "./FontDescription.js";

/** @missing getFontMetrics */
export class ElementFormat {
  private $fontDescription: FontDescription;
  private $fontSize: number;
  private $color: uint;
  private $alpha: number;
  private $textRotation: string;
  private $dominantBaseline: string;
  private $alignmentBaseline: string;
  private $baselineShift: number;
  private $kerning: string;
  private $trackingRight: number;
  private $trackingLeft: number;
  private $locale: string;
  private $breakOpportunity: string;
  private $digitCase: string;
  private $digitWidth: string;
  private $ligatureLevel: string;
  private $typographicCase: string;
  private $locked = false;

  constructor(
    fontDescription: FontDescription = null,
    fontSize: number = 12,
    color: uint = 0,
    alpha: number = 1,
    textRotation: string = "auto",
    dominantBaseline: string = "roman",
    alignmentBaseline: string = "useDominantBaseline",
    baselineShift: number = 0,
    kerning: string = "on",
    trackingRight: number = 0,
    trackingLeft: number = 0,
    locale: string = "en",
    breakOpportunity: string = "auto",
    digitCase: string = "default",
    digitWidth: string = "default",
    ligatureLevel: string = "common",
    typographicCase: string = "default",
  ) {
    this.fontDescription = fontDescription;
    this.fontSize = fontSize;
    this.color = color;
    this.alpha = alpha;
    this.textRotation = textRotation;
    this.dominantBaseline = dominantBaseline;
    this.alignmentBaseline = alignmentBaseline;
    this.baselineShift = baselineShift;
    this.kerning = kerning;
    this.trackingRight = trackingRight;
    this.trackingLeft = trackingLeft;
    this.locale = locale;
    this.breakOpportunity = breakOpportunity;
    this.digitCase = digitCase;
    this.digitWidth = digitWidth;
    this.ligatureLevel = ligatureLevel;
    this.typographicCase = typographicCase;
  }

  get fontDescription(): FontDescription {
    return this.$fontDescription;
  }

  set fontDescription(value: FontDescription) {
    this.$checkUnlocked();
    this.$fontDescription = cast(value, FontDescription) ?? new FontDescription();
  }

  get fontSize(): number {
    return this.$fontSize;
  }

  set fontSize(value: number) {
    this.$checkUnlocked();
    this.$fontSize = within(value, 0, 720);
  }

  get color(): uint {
    return this.$color;
  }

  set color(value: uint) {
    this.$checkUnlocked();
    this.$color = value >>> 0;
  }

  get alpha(): number {
    return this.$alpha;
  }

  set alpha(value: number) {
    this.$checkUnlocked();
    this.$alpha = clamp(+value, 0, 1);
  }

  get textRotation(): string {
    return this.$textRotation;
  }

  set textRotation(value: string) {
    this.$checkUnlocked();
    this.$textRotation = oneOf(value, ROTATIONS, "textRotation");
  }

  get dominantBaseline(): string {
    return this.$dominantBaseline;
  }

  set dominantBaseline(value: string) {
    this.$checkUnlocked();
    this.$dominantBaseline = oneOf(value, BASELINES, "dominantBaseline");
  }

  get alignmentBaseline(): string {
    return this.$alignmentBaseline;
  }

  set alignmentBaseline(value: string) {
    this.$checkUnlocked();
    this.$alignmentBaseline = oneOf(value, [...BASELINES, "useDominantBaseline"], "alignmentBaseline");
  }

  get baselineShift(): number {
    return this.$baselineShift;
  }

  set baselineShift(value: number) {
    this.$checkUnlocked();
    this.$baselineShift = +value;
  }

  get kerning(): string {
    return this.$kerning;
  }

  set kerning(value: string) {
    this.$checkUnlocked();
    this.$kerning = oneOf(value, ["on", "off", "auto"], "kerning");
  }

  get trackingRight(): number {
    return this.$trackingRight;
  }

  set trackingRight(value: number) {
    this.$checkUnlocked();
    this.$trackingRight = +value;
  }

  get trackingLeft(): number {
    return this.$trackingLeft;
  }

  set trackingLeft(value: number) {
    this.$checkUnlocked();
    this.$trackingLeft = +value;
  }

  get locale(): string {
    return this.$locale;
  }

  set locale(value: string) {
    this.$checkUnlocked();
    this.$locale = required(coerceString(value), "locale");
  }

  get breakOpportunity(): string {
    return this.$breakOpportunity;
  }

  set breakOpportunity(value: string) {
    this.$checkUnlocked();
    this.$breakOpportunity = oneOf(value, ["auto", "any", "none", "all"], "breakOpportunity");
  }

  get digitCase(): string {
    return this.$digitCase;
  }

  set digitCase(value: string) {
    this.$checkUnlocked();
    this.$digitCase = oneOf(value, ["default", "lining", "oldStyle"], "digitCase");
  }

  get digitWidth(): string {
    return this.$digitWidth;
  }

  set digitWidth(value: string) {
    this.$checkUnlocked();
    this.$digitWidth = oneOf(value, ["default", "proportional", "tabular"], "digitWidth");
  }

  get ligatureLevel(): string {
    return this.$ligatureLevel;
  }

  set ligatureLevel(value: string) {
    this.$checkUnlocked();
    this.$ligatureLevel = oneOf(value, ["none", "minimum", "common", "uncommon", "exotic"], "ligatureLevel");
  }

  get typographicCase(): string {
    return this.$typographicCase;
  }

  set typographicCase(value: string) {
    this.$checkUnlocked();
    this.$typographicCase = oneOf(
      value,
      ["default", "title", "caps", "smallCaps", "uppercase", "lowercase", "capsAndSmallCaps"],
      "typographicCase",
    );
  }

  get locked(): boolean {
    return this.$locked;
  }

  set locked(value: boolean) {
    this.$checkUnlocked();
    this.$locked = !!value;
  }

  clone(): ElementFormat {
    return new ElementFormat(
      this.$fontDescription,
      this.$fontSize,
      this.$color,
      this.$alpha,
      this.$textRotation,
      this.$dominantBaseline,
      this.$alignmentBaseline,
      this.$baselineShift,
      this.$kerning,
      this.$trackingRight,
      this.$trackingLeft,
      this.$locale,
      this.$breakOpportunity,
      this.$digitCase,
      this.$digitWidth,
      this.$ligatureLevel,
      this.$typographicCase,
    );
  }

  private $checkUnlocked(): void {
    if (this.$locked) throw flashError(2184);
  }

  static {
    declareClass(this, "flash.text.engine::ElementFormat", { final: true });
  }
}
