import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import { required } from "../../player/arguments.js";
import { contentTypeOf, type LoadedContent, readContent } from "../../player/contentReaders.js";
import { activePlayer, currentPlayer } from "../../player/current.js";
import { insertChild, removeFromParent } from "../../player/list/children.js";
import { dispatchIOError } from "../../player/net/failures.js";
import { Transfer } from "../../player/net/Transfer.js";
import { Event } from "../events/Event.js";
import { ProgressEvent } from "../events/ProgressEvent.js";
import type { UncaughtErrorEvents } from "../events/UncaughtErrorEvents.js";
import type { URLRequest } from "../net/URLRequest.js";
import type { LoaderContext } from "../system/LoaderContext.js";
import { type ByteArray, byteArrayOf } from "../utils/ByteArray.js";
import type { DisplayObject } from "./DisplayObject.js";
import { DisplayObjectContainer } from "./DisplayObjectContainer.js";
import { createLoaderInfo, type LoaderInfo, SWF_TYPE } from "./LoaderInfo.js";

const URL_NOT_FOUND = 2035;
const NEVER_COMPLETED = 2036;
const UNKNOWN_TYPE = 2124;

let bytesLoads = 0;

/** @missing loadFilePromise */
export class Loader extends DisplayObjectContainer {
  readonly $info: LoaderInfo = createLoaderInfo(activePlayer()?.url ?? null, this);
  $transfer: Transfer = null;
  /** Goes up when a load is given up, so that its remaining steps can tell. */
  $attempt = 0;
  $requestedParent: DisplayObjectContainer = null;

  get content(): DisplayObject {
    return this.$info.$content;
  }

  get contentLoaderInfo(): LoaderInfo {
    return this.$info;
  }

  get uncaughtErrorEvents(): UncaughtErrorEvents {
    return this.$info.$uncaughtErrorEvents;
  }

  load(request: URLRequest, context: LoaderContext = null): void {
    required(request, "request");
    this.$begin(context);
    const info = this.$info;
    this.$transfer = new Transfer(info, request, {
      errorID: (brokeOff) => (brokeOff ? NEVER_COMPLETED : URL_NOT_FOUND),
      opened: (total) => this.$progress(0, total),
      progressed: (loaded, total) => Object.assign(info, { $bytesLoaded: loaded, $bytesTotal: total }),
      finished: (bytes, url) => this.$read(bytes, url),
    });
  }

  loadBytes(bytes: ByteArray, context: LoaderContext = null): void {
    const copy = required(bytes, "bytes").$bytes.slice();
    if (copy.length === 0) throw flashError(2100);
    if (context?.allowCodeImport === false && contentTypeOf(copy) === SWF_TYPE) throw flashError(3226);
    this.$begin(context);
    const info = this.$info;
    const attempt = this.$attempt;
    for (const loaded of [0, copy.length]) if (attempt === this.$attempt) this.$progress(loaded, copy.length);
    if (attempt !== this.$attempt) return;
    if (contentTypeOf(copy)) this.$read(copy, `${info.$loaderUrl}/[[DYNAMIC]]/${++bytesLoads}`);
    else currentPlayer().run(() => dispatchIOError(info, UNKNOWN_TYPE));
  }

  close(): void {
    this.$giveUp();
  }

  unload(): void {
    this.$unload();
  }

  unloadAndStop(_gc: boolean = true): void {
    this.$stopTimelines();
    (this.$info.$facts as LoadedContent)?.silence?.();
    this.$unload();
  }

  override addChild(_child: DisplayObject): DisplayObject {
    throw flashError(2069);
  }

  override addChildAt(_child: DisplayObject, _index: int): DisplayObject {
    throw flashError(2069);
  }

  override removeChild(_child: DisplayObject): DisplayObject {
    throw flashError(2069);
  }

  override removeChildAt(_index: int): DisplayObject {
    throw flashError(2069);
  }

  override setChildIndex(_child: DisplayObject, _index: int): void {
    throw flashError(2069);
  }

  $begin(context: LoaderContext): void {
    const parameters = context?.parameters ? { ...context.parameters } : null;
    if (Object.values(parameters ?? {}).some((value) => typeof value !== "string"))
      throw flashError(2196, "LoaderContext.parameters");
    this.$unload();
    this.$requestedParent = context?.requestedContentParent ?? null;
    Object.assign(this.$info, {
      $domain: context?.applicationDomain ?? null,
      $parameters: parameters,
      $bytes: byteArrayOf(new Uint8Array()),
    });
  }

  $progress(loaded: number, total: number): void {
    Object.assign(this.$info, { $bytesLoaded: loaded, $bytesTotal: total });
    this.$info.$dispatch(new ProgressEvent(ProgressEvent.PROGRESS, false, false, loaded, total));
  }

  $read(bytes: Uint8Array, url: string): void {
    const player = currentPlayer();
    const attempt = this.$attempt;
    player.after(
      readContent(bytes, player),
      (loaded) => attempt === this.$attempt && this.$show(loaded, bytes, url),
      () => attempt === this.$attempt && dispatchIOError(this.$info, UNKNOWN_TYPE, url),
    );
  }

  $show(loaded: LoadedContent, bytes: Uint8Array, url: string): void {
    const info = this.$info;
    const attempt = this.$attempt;
    Object.assign(info, {
      $url: url,
      $facts: loaded,
      $bytes: byteArrayOf(bytes),
      $bytesLoaded: bytes.length,
      $bytesTotal: bytes.length,
    });
    if (loaded.contentType === SWF_TYPE) info.$parameters ??= queryOf(url);
    const content = (info.$content = loaded.create(info));
    content.$loaderInfo = info;
    currentPlayer().run(() => this.$requestedParent?.addChild(content));
    if (!content.$parent) insertChild(this, content, 0);
    loaded.start?.();
    for (const type of [Event.INIT, Event.COMPLETE]) if (attempt === this.$attempt) info.$dispatch(new Event(type));
  }

  $giveUp(): void {
    this.$attempt++;
    this.$transfer?.cancel();
    this.$transfer = null;
  }

  $unload(): void {
    const info = this.$info;
    const content = info.$content;
    this.$giveUp();
    if (content?.$parent === this) removeFromParent(content);
    Object.assign(info, {
      $url: null,
      $content: null,
      $facts: null,
      $parameters: null,
      $bytes: null,
      $bytesLoaded: 0,
      $bytesTotal: 0,
    });
    if (content) info.$dispatch(new Event(Event.UNLOAD));
  }

  static {
    declareClass(this, "flash.display::Loader");
  }
}

/** A SWF that came as bytes has an address made from its loader's, whose query is not its own. */
function queryOf(url: string): Record<string, string> {
  return url.includes("[[DYNAMIC]]") ? null : Object.fromEntries(new URL(url).searchParams);
}
