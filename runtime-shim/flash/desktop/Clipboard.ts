import { declareClass } from "../../as3/classes/declareClass.js";
import { stringOf } from "../../as3/conversions.js";
import { flashError } from "../../as3/errors/flashError.js";
import { callFunction } from "../../as3/functions/calls.js";
import type { ASObject } from "../../as3/types.js";
import { required } from "../../player/arguments.js";
import { currentPlayer } from "../../player/current.js";
import { ClipboardFormats } from "./ClipboardFormats.js";

const GENERAL = Symbol("generalClipboard");

let general: Clipboard = null;

/**
 * @partial setData: only plain text reaches other applications
 * @partial getData: gives the original object in every transfer mode, and is allowed outside a paste event
 */
export class Clipboard {
  /** Each gives the data in one format. */
  private readonly $sources = new Map<string, () => ASObject>();
  /** The host's text when this was last in step with it. */
  private $hostText: string = null;

  constructor($key?: unknown) {
    if ($key !== GENERAL) throw flashError(2178);
  }

  static get generalClipboard(): Clipboard {
    return (general ??= new Clipboard(GENERAL));
  }

  get formats(): any[] {
    return [...this.$current().keys()];
  }

  hasFormat(format: string): boolean {
    return this.$current().has(format);
  }

  getData(format: string, _transferMode: string = "originalPreferred"): ASObject {
    return this.$current().get(format)?.() ?? null;
  }

  setData(format: string, data: ASObject, serializable: boolean = true): boolean {
    required(data, "data");
    return this.setDataHandler(format, () => data, serializable);
  }

  setDataHandler(format: string, handler: Function, _serializable: boolean = true): boolean {
    required(handler, "handler");
    let data: ASObject;
    const source = (): ASObject => (data ??= callFunction(handler));
    this.$current().set(required(format, "format"), source);
    if (format === ClipboardFormats.TEXT_FORMAT) this.$giveHost(stringOf(source()));
    return true;
  }

  clearData(format: string): void {
    if (this.$current().delete(format) && format === ClipboardFormats.TEXT_FORMAT) this.$giveHost("");
  }

  clear(): void {
    this.$sources.clear();
    this.$giveHost("");
  }

  private $giveHost(text: string): void {
    currentPlayer().host.writeClipboard((this.$hostText = text));
  }

  /** Text that was copied elsewhere replaces every format. */
  private $current(): Map<string, () => ASObject> {
    const text = currentPlayer().host.readClipboard();
    if (text !== this.$hostText) {
      this.$hostText = text;
      this.$sources.clear();
      if (text) this.$sources.set(ClipboardFormats.TEXT_FORMAT, () => text);
    }
    return this.$sources;
  }

  static {
    declareClass(this, "flash.desktop::Clipboard");
  }
}
