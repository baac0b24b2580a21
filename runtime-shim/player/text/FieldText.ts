import { throwError } from "../../as3/errors/flashError.js";
import { notProvided } from "../../as3/errors/notProvided.js";
import type { StyleSheet } from "../../flash/text/StyleSheet.js";
import { activePlayer } from "../current.js";
import { parseHtml } from "./html/parseHtml.js";
import { printHtml } from "./html/printHtml.js";
import { StyledText } from "./StyledText.js";
import type { TextBox } from "./TextBox.js";
import { commonStyle, restyled, type StyleChange } from "./TextStyle.js";

/** How a program reads and changes a field's text: plain, as HTML, and by ranges. */
export class FieldText {
  multiline = false;
  condenseWhite = false;
  styleSheet: StyleSheet = null;

  private readonly box: TextBox;
  /** The HTML as it was given, which a field with a style sheet keeps. */
  private source: string = null;

  constructor(box: TextBox) {
    this.box = box;
  }

  get html(): string {
    return this.source ?? printHtml(this.box.content);
  }

  /** Setting the text that is there already keeps its formats. */
  setPlain(text: string): void {
    const { box } = this;
    if (this.styleSheet) this.setHtml(text);
    else if (text !== box.content.text) box.setContent(new StyledText().append(text, box.settings.defaultStyle));
  }

  setHtml(html: string): void {
    if (html === this.html) return;
    this.source = this.styleSheet && html;
    this.parse(html);
  }

  setStyleSheet(styleSheet: StyleSheet): void {
    this.styleSheet = styleSheet;
    if (!styleSheet) this.source = null;
    else if (this.source !== null) this.parse(this.source);
  }

  parse(html: string): void {
    const content = parseHtml(html, {
      defaultStyle: this.box.settings.defaultStyle,
      multiline: this.multiline,
      condenseWhite: this.condenseWhite,
      rule: (selector) => this.styleSheet?.$rule(selector),
      unsupported: (tag) => activePlayer()?.host.reportError(notProvided(`The <${tag}> tag of TextField.htmlText`)),
    });
    this.box.setContent(content);
  }

  /** New text takes the style of what follows it, or the default at the end. */
  replace(start: number, end: number, text: string): void {
    this.refuseStyleSheet();
    const { content, settings } = this.box;
    content.replace(
      Math.min(start, content.length),
      Math.min(end, content.length),
      text,
      content.runAt(end)?.style ?? settings.defaultStyle,
    );
    this.box.invalidate();
  }

  formatOf(beginIndex: number, endIndex: number): StyleChange {
    const [start, end] = this.range(beginIndex, endIndex);
    if (endIndex >= 0 && (start >= end || start > this.box.content.length)) throwError(2006);
    return commonStyle(this.box.content.runsIn(start, end).map((run) => run.style));
  }

  format(beginIndex: number, endIndex: number, change: StyleChange): void {
    const [start, end] = this.range(beginIndex, endIndex);
    if (Math.max(start, endIndex) > this.box.content.length) throwError(2006);
    if (start >= end) return;
    this.box.content.restyle(start, end, (style) => restyled(style, change));
    this.box.invalidate();
  }

  formatDefault(change: StyleChange): void {
    this.box.configure({ defaultStyle: restyled(this.box.settings.defaultStyle, change) });
  }

  refuseStyleSheet(): void {
    if (this.styleSheet) throwError(2009);
  }

  /** With no end, a range is one character; with no beginning either, it is the whole text. */
  private range(beginIndex: number, endIndex: number): [start: number, end: number] {
    const impliedEnd = beginIndex >= 0 ? beginIndex + 1 : this.box.content.length;
    return [Math.max(0, beginIndex), endIndex >= 0 ? endIndex : impliedEnd];
  }
}
