import { Event } from "../../flash/events/Event.js";
import type { TextField } from "../../flash/text/TextField.js";
import { Affine } from "../Affine.js";
import { activePlayer } from "../current.js";
import { FrameLoop, type FrameParticipant } from "../FrameLoop.js";
import type { Brush } from "../render/Brush.js";
import { paintText, type TextLook } from "./paintText.js";
import type { BoxOwner } from "./TextBox.js";

const SELECTION = { focused: 0x000000, unfocused: 0x888888 };
/** In twips. The pixel grid helps small letters, and only displaces those of over 48 pixels. */
const TALLEST_FITTED = 960;
const scratch = /* @__PURE__ */ new Affine();

/** How a text field looks on the display list. */
export class FieldView implements BoxOwner, FrameParticipant {
  background = false;
  backgroundColor = 0xffffff;
  border = false;
  borderColor = 0;
  alwaysShowSelection = false;
  antiAliasType = "normal";
  gridFitType = "pixel";

  private readonly field: TextField;
  private caretShown = false;
  /** How far it could scroll when its listeners were last told; null while a check is on its way. */
  private scrollRange = "1,0";

  constructor(field: TextField) {
    this.field = field;
  }

  configure(change: Partial<FieldView>): void {
    Object.assign(this, change);
    this.field.$invalidate();
  }

  placement(): Affine {
    return this.field.$worldMatrix(scratch);
  }

  changed(): void {
    this.field.$invalidate();
    if (this.field.$box.settings.autoSize !== "none") activePlayer()?.service(FrameLoop).participants.add(this);
    this.watchScrollRange();
  }

  /** A field on the stage has its size by the end of the frame, whether or not that frame is drawn. */
  $finishFrame(): void {
    if (this.field.$stage()) this.field.$box.settle();
    activePlayer().service(FrameLoop).participants.delete(this);
  }

  /** A scroll event also says that the range changed, which is how scroll bars follow a field's text. */
  private watchScrollRange(): void {
    const { field, scrollRange: known } = this;
    if (known === null || !field.$hasListener(Event.SCROLL)) return;
    this.scrollRange = null;
    activePlayer()?.schedule(() => {
      field.$box.settle();
      this.scrollRange = `${field.$box.maxScrollV},${field.$box.maxScrollH}`;
      if (this.scrollRange !== known) this.scrolled();
    });
  }

  scrolled(): void {
    this.field.$invalidate();
    this.field.$dispatch(new Event(Event.SCROLL));
  }

  /** Catches up with what changes unasked: the frame's size, and the caret's blink. */
  refresh(): void {
    const { $box: box, $editor: editor } = this.field;
    box.settle();
    const caretShown = editor.isEditable() && this.hasFocus() && box.anchor === box.caret && editor.caretIsOn;
    if (caretShown !== this.caretShown) this.field.$invalidate();
    this.caretShown = caretShown;
  }

  paint(brush: Brush): void {
    const { $box: box, $editor: editor } = this.field;
    const focused = this.hasFocus() && editor.selectable;
    const fitted = this.antiAliasType === "advanced" && this.gridFitType !== "none";
    paintText(brush, box, {
      background: this.background ? this.backgroundColor : null,
      border: this.border ? this.borderColor : null,
      selection: focused ? SELECTION.focused : this.alwaysShowSelection ? SELECTION.unfocused : null,
      caret: this.caretShown,
      snapBelow: box.settings.embedFonts ? (fitted ? TALLEST_FITTED : 0) : Infinity,
      accent: this.accent(),
    });
  }

  private hasFocus(): boolean {
    return this.field.$stage()?.$focus === this.field;
  }

  private accent(): TextLook["accent"] {
    const { composing, hoveredLink: link } = this.field.$editor;
    if (composing) return { start: composing[0], end: composing[1], change: { underline: true } };
    return link && { start: link.start, end: link.end, change: this.field.$text.styleSheet?.$rule("a:hover") ?? {} };
  }
}
