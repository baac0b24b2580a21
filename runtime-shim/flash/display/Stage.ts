import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import { notProvided } from "../../as3/errors/notProvided.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import { vectorOf } from "../../as3/vectors/vectorType.js";
import { Affine } from "../../player/Affine.js";
import { notConstructible, oneOf, required } from "../../player/arguments.js";
import type { Drag } from "../../player/input/Drag.js";
import type { Touch } from "../../player/input/TouchInput.js";
import { signal } from "../../player/list/children.js";
import { fitStage } from "../../player/list/fitStage.js";
import { Player } from "../../player/Player.js";
import { clamp } from "../../player/units.js";
import { Event } from "../events/Event.js";
import { FocusEvent } from "../events/FocusEvent.js";
import { FullScreenEvent } from "../events/FullScreenEvent.js";
import { Rectangle } from "../geom/Rectangle.js";
import type { StageVideo } from "../media/StageVideo.js";
import { DisplayObjectContainer } from "./DisplayObjectContainer.js";
import type { InteractiveObject } from "./InteractiveObject.js";
import { Stage3D } from "./Stage3D.js";

const SCALE_MODES = ["showAll", "exactFit", "noBorder", "noScale"];
const QUALITIES = ["low", "medium", "high", "best", "8x8", "8x8linear", "16x16", "16x16linear"];
const DISPLAY_STATES = ["normal", "fullScreen", "fullScreenInteractive"];

/** What every other display object lets a program set. With only spaces between them, trimming would keep each. */
const FIXED_PROPERTIES =
  "accessibilityImplementation, accessibilityProperties, alpha, blendMode, cacheAsBitmap, contextMenu, filters, " +
  "focusRect, height, mask, mouseEnabled, name, opaqueBackground, rotation, rotationX, rotationY, rotationZ, " +
  "scale9Grid, scaleX, scaleY, scaleZ, scrollRect, tabEnabled, tabIndex, transform, visible, width, x, y, z";

/**
 * @missing displayContextInfo,  nativeWindow, orientation, deviceOrientation, autoOrients
 * @missing supportedOrientations, supportsOrientationChange, setOrientation, setAspectRatio, assignFocus, vsyncEnabled
 * @partial mouseLock: takes only false
 * @partial quality: edges are smoothed at every quality, but for shapes in a screenshot at "low"
 */
export class Stage extends DisplayObjectContainer {
  readonly $player: Player;
  /** The area that shows the stage, in CSS pixels. */
  readonly $viewport = { width: 0, height: 0, pixelRatio: 1 };
  /** From the stage's coordinates to the viewport's. */
  readonly $view = new Affine();
  readonly $mouse = { x: 0, y: 0 };
  readonly $touches = new Map<int, Touch>();
  $document: DisplayObjectContainer = null;
  $stage3Ds: Stage3D[] = null;
  $drag: Drag = null;
  $focus: InteractiveObject = null;
  /** False after a press of the mouse, and for an object that was empty when it took the focus. */
  $focusMayShow = false;
  $stageFocusRect = true;
  $scaleMode = "showAll";
  $align = "";
  $quality: string;
  $displayState = "normal";
  $fullScreenSource: Rectangle = null;
  $frameRate: number;
  $backgroundColor: uint;
  $showDefaultContextMenu = true;
  $colorCorrection = "default";
  $renderRequested = false;
  /** Asks the page to enter or leave full screen. It answers through `$fullScreenChanged`. */
  $requestDisplayState: (state: string) => void = null;
  /** Tells the page that the focus moved. */
  $onFocusMoved: () => void = null;

  constructor($player?: Player) {
    super();
    if (!($player instanceof Player)) throw notConstructible(new.target);
    this.$player = $player;
    this.$name = null;
    this.$quality = $player.settings.quality;
    this.$frameRate = clamp($player.settings.frameRate, 0.01, 1000);
    this.$backgroundColor = $player.settings.backgroundColor & 0xffffff;
    this.$viewport.width = $player.settings.width;
    this.$viewport.height = $player.settings.height;
  }

  get frameRate(): number {
    return this.$frameRate;
  }

  set frameRate(value: number) {
    this.$frameRate = clamp(+value, 0.01, 1000);
  }

  get color(): uint {
    return (this.$backgroundColor | 0xff000000) >>> 0;
  }

  set color(value: uint) {
    this.$backgroundColor = value & 0xffffff;
    this.$version++;
  }

  get scaleMode(): string {
    return this.$scaleMode;
  }

  set scaleMode(value: string) {
    const mode = anyCaseOf(value, SCALE_MODES, "scaleMode");
    this.$refit(() => (this.$scaleMode = mode));
  }

  get align(): string {
    return this.$align;
  }

  set align(value: string) {
    const letters = required(value, "align").toUpperCase();
    this.$refit(() => (this.$align = [..."TBLR"].filter((side) => letters.includes(side)).join("")));
  }

  /** Setting it does nothing, as in Flash Player. */
  get stageWidth(): int {
    return Math.round((this.$scaleMode === "noScale" ? this.$viewport : this.$player.settings).width);
  }

  set stageWidth(_value: int) {}

  get stageHeight(): int {
    return Math.round((this.$scaleMode === "noScale" ? this.$viewport : this.$player.settings).height);
  }

  set stageHeight(_value: int) {}

  get quality(): string {
    return this.$quality.toUpperCase();
  }

  set quality(value: string) {
    const quality = required(value, "quality").toLowerCase();
    if (QUALITIES.includes(quality)) this.$quality = quality;
    this.$version++;
  }

  get focus(): InteractiveObject {
    return this.$focus;
  }

  set focus(value: InteractiveObject) {
    this.$setFocus(value ?? null, "code");
  }

  get stageFocusRect(): boolean {
    return this.$stageFocusRect;
  }

  set stageFocusRect(value: boolean) {
    this.$stageFocusRect = !!value;
  }

  get displayState(): string {
    return this.$displayState;
  }

  set displayState(value: string) {
    const state = anyCaseOf(value, DISPLAY_STATES, "displayState");
    if (state === this.$displayState) return;
    if (this.$requestDisplayState) this.$requestDisplayState(state);
    else this.$fullScreenChanged(state);
  }

  get fullScreenSourceRect(): Rectangle {
    return this.$fullScreenSource?.clone() ?? null;
  }

  set fullScreenSourceRect(value: Rectangle) {
    this.$refit(() => (this.$fullScreenSource = value?.clone() ?? null));
  }

  get fullScreenWidth(): uint {
    return this.$player.host.screen.width;
  }

  get fullScreenHeight(): uint {
    return this.$player.host.screen.height;
  }

  get allowsFullScreen(): boolean {
    return true;
  }

  get allowsFullScreenInteractive(): boolean {
    return this.$requestDisplayState !== null;
  }

  get contentsScaleFactor(): number {
    return this.$viewport.pixelRatio;
  }

  get browserZoomFactor(): number {
    return 1;
  }

  get showDefaultContextMenu(): boolean {
    return this.$showDefaultContextMenu;
  }

  set showDefaultContextMenu(value: boolean) {
    this.$showDefaultContextMenu = !!value;
  }

  get colorCorrection(): string {
    return this.$colorCorrection;
  }

  set colorCorrection(value: string) {
    this.$colorCorrection = oneOf(value, ["default", "on", "off"], "colorCorrection");
  }

  get colorCorrectionSupport(): string {
    return "unsupported";
  }

  get stage3Ds(): Vector<Stage3D> {
    return vectorOf(Stage3D, (this.$stage3Ds ??= Array.from({ length: 4 }, () => new Stage3D())));
  }

  get mouseLock(): boolean {
    return false;
  }

  set mouseLock(value: boolean) {
    if (value) throw notProvided("Locking the mouse");
  }

  get wmodeGPU(): boolean {
    return false;
  }

  get softKeyboardRect(): Rectangle {
    return new Rectangle();
  }

  /** Flash passes the value on to the document. */
  override get tabChildren(): boolean {
    return true;
  }

  override set tabChildren(value: boolean) {
    if (this.$document?.$isContainer()) this.$document.tabChildren = value;
  }

  get textSnapshot(): any {
    throw flashError(2071);
  }

  invalidate(): void {
    this.$renderRequested = true;
  }

  isFocusInaccessible(): boolean {
    return false;
  }

  $setFocus(next: InteractiveObject, cause: "mouse" | "key" | "code"): void {
    const earlier = this.$focus;
    this.$focusMayShow = cause !== "mouse" && next !== null && !next.$input && !next.$highlightBounds().isEmpty;
    if (next === earlier) return next?.$input?.focusChanged?.(true, "code");
    this.$focus = next;
    earlier?.$input?.focusChanged?.(false, cause);
    earlier?.$dispatch(new FocusEvent(FocusEvent.FOCUS_OUT, true, false, next));
    if (this.$focus !== next) return;
    next?.$input?.focusChanged?.(true, cause);
    next?.$dispatch(new FocusEvent(FocusEvent.FOCUS_IN, true, false, earlier));
    this.$onFocusMoved?.();
  }

  /** The object that has the yellow rectangle around it, or null. */
  $highlighted(): InteractiveObject {
    const focus = this.$focus;
    if (!focus || !this.$focusMayShow || focus === this || focus === this.$document) return null;
    return (focus.$focusRect ?? this.$stageFocusRect) && focus.$stage() ? focus : null;
  }

  $setViewport(width: number, height: number, pixelRatio: number): void {
    this.$refit(() => Object.assign(this.$viewport, { width, height, pixelRatio }));
  }

  $fullScreenChanged(state: string): void {
    this.$refit(() => (this.$displayState = state));
    this.$dispatch(
      new FullScreenEvent(
        FullScreenEvent.FULL_SCREEN,
        false,
        false,
        state !== "normal",
        state === "fullScreenInteractive",
      ),
    );
  }

  /** Makes a change that may move the stage in its viewport, or resize it. */
  $refit(change: () => unknown): void {
    const { stageWidth, stageHeight } = this;
    change();
    fitStage(this);
    this.$version++;
    if (stageWidth !== this.stageWidth || stageHeight !== this.stageHeight) signal(this, Event.RESIZE);
  }

  override $stage(): Stage {
    return this;
  }

  /** Empty, as without the hardware. */
  get stageVideos(): Vector<StageVideo> {
    return vectorOf(null, []);
  }

  static {
    declareClass(this, "flash.display::Stage", {
      members: {
        focus: "accessor flash.display::InteractiveObject",
        fullScreenSourceRect: "accessor flash.geom::Rectangle",
      },
    });
    for (const name of FIXED_PROPERTIES.split(", ")) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get() {
          return Reflect.get(DisplayObjectContainer.prototype, name, this);
        },
        set() {
          throw flashError(2071);
        },
      });
    }
  }
}

function anyCaseOf(value: string, accepted: string[], parameter: string): string {
  const lower = required(value, parameter).toLowerCase();
  return oneOf(accepted.find((each) => each.toLowerCase() === lower) ?? value, accepted, parameter);
}
