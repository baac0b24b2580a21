import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import type { ASObject } from "../../as3/types.js";
import { notConstructible } from "../../player/arguments.js";
import type { Bounds } from "../../player/Bounds.js";
import type { InputReceiver } from "../../player/input/InputReceiver.js";
import { signal } from "../../player/list/children.js";
import { worldBounds } from "../../player/list/geometry.js";
import type { AccessibilityImplementation } from "../accessibility/AccessibilityImplementation.js";
import { Event } from "../events/Event.js";
import type { Rectangle } from "../geom/Rectangle.js";
import type { ContextMenu } from "../ui/ContextMenu.js";
import { DisplayObject } from "./DisplayObject.js";

/** How the mouse stands to an object: away from it, over it, or pressed on it. */
export type MouseState = "up" | "over" | "down";

/** @missing softKeyboard */
export class InteractiveObject extends DisplayObject {
  $mouseEnabled = true;
  $doubleClickEnabled = false;
  /** Null until it is set. */
  $tabEnabled: boolean = null;
  $tabIndex = -1;
  $focusRect: boolean = null;
  $contextMenu: ContextMenu = null;
  $input: InputReceiver = null;
  $needsSoftKeyboard = false;
  $softKeyboardArea: Rectangle = null;
  $accessibilityImplementation: AccessibilityImplementation = null;

  constructor() {
    super();
    if (new.target === InteractiveObject) throw notConstructible(new.target);
  }

  get mouseEnabled(): boolean {
    return this.$mouseEnabled;
  }

  set mouseEnabled(value: boolean) {
    this.$mouseEnabled = !!value;
  }

  get doubleClickEnabled(): boolean {
    return this.$doubleClickEnabled;
  }

  set doubleClickEnabled(value: boolean) {
    this.$doubleClickEnabled = !!value;
  }

  get tabEnabled(): boolean {
    return this.$takesTab();
  }

  set tabEnabled(value: boolean) {
    const changed = this.$takesTab() !== !!value;
    this.$tabEnabled = !!value;
    if (changed) signal(this, Event.TAB_ENABLED_CHANGE, true);
  }

  get tabIndex(): int {
    return this.$tabIndex;
  }

  set tabIndex(value: int) {
    const index = value | 0;
    if (index < -1) throw flashError(2027, "tabIndex", index);
    if (index === this.$tabIndex) return;
    this.$tabIndex = index;
    signal(this, Event.TAB_INDEX_CHANGE, true);
  }

  get focusRect(): ASObject {
    return this.$focusRect;
  }

  set focusRect(value: ASObject) {
    this.$focusRect = value == null ? null : value === true;
  }

  get contextMenu(): ContextMenu {
    return this.$contextMenu;
  }

  set contextMenu(value: ContextMenu) {
    this.$contextMenu = value;
  }

  get needsSoftKeyboard(): boolean {
    return this.$needsSoftKeyboard;
  }

  set needsSoftKeyboard(value: boolean) {
    this.$needsSoftKeyboard = !!value;
  }

  get softKeyboardInputAreaOfInterest(): Rectangle {
    return this.$softKeyboardArea;
  }

  set softKeyboardInputAreaOfInterest(value: Rectangle) {
    this.$softKeyboardArea = value;
  }

  get accessibilityImplementation(): AccessibilityImplementation {
    return this.$accessibilityImplementation;
  }

  set accessibilityImplementation(value: AccessibilityImplementation) {
    this.$accessibilityImplementation = value;
  }

  /** False, as on a desktop: a browser raises its keyboard by itself when a text field takes the focus. */
  requestSoftKeyboard(): boolean {
    return false;
  }

  $takesTab(): boolean {
    return this.$tabEnabled ?? this.$tabsByDefault();
  }

  $tabsByDefault(): boolean {
    return false;
  }

  /** Whether Enter and Space click it. */
  $actsAsButton(): boolean {
    return false;
  }

  $showsHand(): boolean {
    return false;
  }

  /** The object whose shape takes the mouse in place of this one's, or null. */
  $hitArea(): DisplayObject {
    return null;
  }

  /** Where the focus rectangle goes, on the stage. */
  $highlightBounds(): Bounds {
    return worldBounds(this);
  }

  $showMouseState?(state: MouseState): void;

  static {
    declareClass(this, "flash.display::InteractiveObject", {
      members: {
        contextMenu: "accessor flash.ui::ContextMenu",
        softKeyboardInputAreaOfInterest: "accessor flash.geom::Rectangle",
        accessibilityImplementation: "accessor flash.accessibility::AccessibilityImplementation",
      },
    });
  }
}
