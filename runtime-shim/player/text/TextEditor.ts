import { Event } from "../../flash/events/Event.js";
import { TextEvent } from "../../flash/events/TextEvent.js";
import { navigateToURL } from "../../flash/net/navigateToURL.js";
import { URLRequest } from "../../flash/net/URLRequest.js";
import type { TextField } from "../../flash/text/TextField.js";
import { activePlayer, currentPlayer } from "../current.js";
import type { InputReceiver, TextControl } from "../input/InputReceiver.js";
import { caretAfter, type Span, spanAround } from "./caretMoves.js";
import { restrictText } from "./restrict.js";
import type { Run } from "./StyledText.js";
import type { TextBox } from "./TextBox.js";

const BLINK_MILLISECONDS = 500;
const LINK_EVENT_SCHEME = /^event:/i;

/** What the mouse, the keyboard and an input method do to a text field. */
export class TextEditor implements InputReceiver {
  selectable = true;
  mouseWheelEnabled = true;
  maxChars = 0;
  restrict: string = null;
  /** Where the text that an input method is composing lies, or null. */
  composing: Span = null;
  /** The link under the mouse, or null. */
  hoveredLink: Run = null;

  private readonly field: TextField;
  private readonly box: TextBox;
  private pressed: { index: number; clicks: number; link: Run } = null;
  private lastActivity = 0;

  constructor(field: TextField, box: TextBox) {
    this.field = field;
    this.box = box;
  }

  /** Whether the caret is in the half of its blink that shows. */
  get caretIsOn(): boolean {
    return ((activePlayer()?.time ?? 0) - this.lastActivity) % (2 * BLINK_MILLISECONDS) < BLINK_MILLISECONDS;
  }

  isEditable(): boolean {
    return this.box.settings.editable && this.field.$text.styleSheet === null;
  }

  focusChanged(focused: boolean, cause: "mouse" | "key" | "code"): void {
    const { box, composing } = this;
    if (!focused && composing) this.text(box.content.text.slice(...composing));
    if (focused && cause === "key") box.select(0, box.content.length);
    box.settle();
    this.restartBlink();
    this.field.$invalidate();
  }

  press(x: number, y: number, clicks: number, shiftKey: boolean): void {
    const { box } = this;
    const index = shiftKey ? box.anchor : box.caretIndexAt(x, y);
    this.pressed = { index, clicks: shiftKey ? 1 : clicks, link: this.linkAt(x, y) };
    this.selectTo(x, y);
  }

  drag(x: number, y: number): void {
    if (!this.pressed || !this.selectable) return;
    this.selectTo(x, y);
    this.box.revealCaret();
  }

  release(x: number, y: number): void {
    const link = this.pressed?.link;
    this.pressed = null;
    if (!link || this.linkAt(x, y)?.style.url !== link.style.url) return;
    const { url, target } = link.style;
    if (LINK_EVENT_SCHEME.test(url))
      this.field.$dispatch(new TextEvent(TextEvent.LINK, true, false, url.replace(LINK_EVENT_SCHEME, "")));
    else navigateToURL(new URLRequest(url), target || "_self");
  }

  wheel(lines: number): boolean {
    return this.mouseWheelEnabled && this.box.scrollTo(this.box.scrollV - lines, this.box.scrollH);
  }

  cursorAt(x: number, y: number): string | null {
    this.hover(this.linkAt(x, y));
    return this.hoveredLink ? "pointer" : this.selectable ? "text" : null;
  }

  hover(link: Run): void {
    if (link !== this.hoveredLink) this.field.$invalidate();
    this.hoveredLink = link;
  }

  text(text: string): void {
    if (!this.isEditable()) return;
    this.dropComposition();
    const { field } = this;
    const typed = text.replace(/\r\n?|\n/g, field.$text.multiline ? "\r" : "").replace(/(?![\r\t])\p{Cc}/gu, "");
    if (typed === "" || this.room() === 0) return;
    const event = new TextEvent(TextEvent.TEXT_INPUT, true, true, typed.replaceAll("\r", "\n"));
    field.$dispatch(event);
    if (event.isDefaultPrevented()) return;
    this.edit((this.restrict === null ? typed : restrictText(typed, this.restrict)).slice(0, this.room()));
  }

  compose(text: string, cursor: Span | null): void {
    this.dropComposition();
    if (text === "" || !this.isEditable()) return;
    const start = this.box.selectionStart;
    this.replaceSelection(text);
    this.composing = [start, start + text.length];
    if (cursor) this.box.select(start + cursor[0], start + cursor[1]);
  }

  control(command: TextControl): void {
    const { box } = this;
    const [, action, detail] = /^(SelectAll|Move|Select|Backspace|Delete|\w+)(.*)/.exec(command);
    if (action === "Enter") this.text("\r");
    else if (action === "Paste") this.text(currentPlayer().host.readClipboard());
    else if (action === "Backspace" || action === "Delete")
      this.erase((action === "Delete" ? "Right" : "Left") + detail);
    else if (!this.selectable) return;
    else if (action === "SelectAll") box.select(0, box.content.length);
    else if (action === "Copy" || action === "Cut") this.copy(action === "Cut");
    else this.moveCaret(detail, action === "Select");
  }

  private moveCaret(move: string, extend: boolean): void {
    const { box } = this;
    const collapses = !extend && box.anchor !== box.caret && (move === "Left" || move === "Right");
    const caret = collapses ? (move === "Left" ? box.selectionStart : box.selectionEnd) : caretAfter(box, move);
    box.select(extend ? box.anchor : caret, caret);
    box.revealCaret();
    this.restartBlink();
  }

  private erase(move: string): void {
    const { box } = this;
    if (!this.isEditable()) return;
    if (box.anchor === box.caret) box.select(box.caret, caretAfter(box, move));
    if (box.anchor !== box.caret) this.edit("");
  }

  private copy(cut: boolean): void {
    const { box } = this;
    if (box.anchor === box.caret || box.settings.password) return;
    currentPlayer().host.writeClipboard(
      box.content.text.slice(box.selectionStart, box.selectionEnd).replaceAll("\r", "\n"),
    );
    if (cut && this.isEditable()) this.edit("");
  }

  private selectTo(x: number, y: number): void {
    if (!this.selectable) return;
    const { box } = this;
    const [start, end] = spanAround(box, this.pressed.index, this.pressed.clicks);
    const [from, to] = spanAround(box, box.caretIndexAt(x, y), this.pressed.clicks);
    if (from < start) box.select(end, from);
    else box.select(start, Math.max(end, to));
    this.restartBlink();
  }

  /** How many characters may replace the selection. */
  private room(): number {
    const { box } = this;
    return this.maxChars > 0
      ? Math.max(0, this.maxChars - box.content.length + box.selectionEnd - box.selectionStart)
      : Infinity;
  }

  private edit(text: string): void {
    this.replaceSelection(text);
    this.field.$dispatch(new Event(Event.CHANGE, true));
  }

  /** Typed text takes the style of what it replaces, or else of what it follows. */
  private replaceSelection(text: string): void {
    const { box } = this;
    const { content, selectionStart: start, selectionEnd: end } = box;
    const style = content.runAt(start < end || start === 0 ? start : start - 1)?.style ?? box.settings.defaultStyle;
    content.replace(start, end, text, style);
    box.invalidate();
    box.select(start + text.length);
    box.revealCaret();
    this.restartBlink();
  }

  private dropComposition(): void {
    if (!this.composing) return;
    this.box.select(...this.composing);
    this.composing = null;
    this.replaceSelection("");
  }

  private linkAt(x: number, y: number): Run {
    const { box } = this;
    const run = box.content.runAt(box.charIndexAt(x, y, box.scrollH));
    return run?.style.url ? run : null;
  }

  private restartBlink(): void {
    this.lastActivity = activePlayer()?.time ?? 0;
  }
}
