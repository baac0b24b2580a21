import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { ASObject } from "../../as3/types.js";
import { notConstructible } from "../../player/arguments.js";
import type { Event } from "../events/Event.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { UncaughtErrorEvents } from "../events/UncaughtErrorEvents.js";
import { ApplicationDomain } from "../system/ApplicationDomain.js";
import type { ByteArray } from "../utils/ByteArray.js";
import type { DisplayObject } from "./DisplayObject.js";
import type { Loader } from "./Loader.js";

export const SWF_TYPE = "application/x-shockwave-flash";

/** What is known of a file once it has been read. */
export interface ContentFacts {
  contentType: string;
  width: int;
  height: int;
  /** Of a SWF only. */
  frameRate?: number;
  swfVersion?: uint;
}

let permitted = false;

export function createLoaderInfo(loaderUrl: string, loader: Loader): LoaderInfo {
  permitted = true;
  return Object.assign(new LoaderInfo(), { $loaderUrl: loaderUrl, $loader: loader });
}

/**
 * @missing getLoaderInfoByDefinition
 * @partial bytes: null for the program itself, which is no SWF
 */
export class LoaderInfo extends EventDispatcher {
  $childSandboxBridge: ASObject = null;
  $parentSandboxBridge: ASObject = null;
  $loader: Loader = null;
  $loaderUrl: string = null;
  $url: string = null;
  $content: DisplayObject = null;
  $facts: ContentFacts = null;
  $bytes: ByteArray = null;
  $bytesLoaded = 0;
  $bytesTotal = 0;
  $frameCount = 1;
  /** Where a loaded SWF's classes go. */
  $domain: ApplicationDomain = null;
  $parameters: Record<string, string> = {};
  readonly $sharedEvents = new EventDispatcher();
  readonly $uncaughtErrorEvents = new UncaughtErrorEvents();

  constructor() {
    super();
    if (!permitted) throw notConstructible(LoaderInfo);
    permitted = false;
  }

  get loader(): Loader {
    return this.$loader;
  }

  get loaderURL(): string {
    return this.$loaderUrl;
  }

  get url(): string {
    return this.$url;
  }

  get isURLInaccessible(): boolean {
    return false;
  }

  get content(): DisplayObject {
    return this.$content;
  }

  get contentType(): string {
    return this.$facts?.contentType ?? null;
  }

  get bytes(): ByteArray {
    return this.$bytes;
  }

  get bytesLoaded(): uint {
    return this.$bytesLoaded;
  }

  get bytesTotal(): uint {
    return this.$bytesTotal;
  }

  get parameters(): ASObject {
    return { ...this.$parameters };
  }

  get applicationDomain(): ApplicationDomain {
    return this.$facts ? (this.$domain ?? ApplicationDomain.currentDomain) : null;
  }

  get sharedEvents(): EventDispatcher {
    return this.$sharedEvents;
  }

  get uncaughtErrorEvents(): UncaughtErrorEvents {
    return this.$uncaughtErrorEvents;
  }

  get width(): int {
    return this.$loaded().width;
  }

  get height(): int {
    return this.$loaded().height;
  }

  get frameRate(): number {
    return this.$loadedSwf().frameRate;
  }

  get swfVersion(): uint {
    return this.$loadedSwf().swfVersion;
  }

  get actionScriptVersion(): uint {
    return this.$loadedSwf().swfVersion < 9 ? 2 : 3;
  }

  get sameDomain(): boolean {
    return this.$loaded() !== null;
  }

  get childAllowsParent(): boolean {
    return this.$loaded() !== null;
  }

  get parentAllowsChild(): boolean {
    return this.$loaded() !== null;
  }

  override dispatchEvent(_event: Event): boolean {
    throw flashError(2118);
  }

  $loaded(): ContentFacts {
    if (!this.$facts) throw flashError(2099);
    return this.$facts;
  }

  $loadedSwf(): ContentFacts {
    if (this.$loaded().swfVersion === undefined) throw flashError(2098);
    return this.$facts;
  }

  get childSandboxBridge(): ASObject {
    return this.$childSandboxBridge;
  }

  set childSandboxBridge(value: ASObject) {
    this.$childSandboxBridge = value ?? null;
  }

  get parentSandboxBridge(): ASObject {
    return this.$parentSandboxBridge;
  }

  set parentSandboxBridge(value: ASObject) {
    this.$parentSandboxBridge = value ?? null;
  }

  static {
    declareClass(this, "flash.display::LoaderInfo");
  }
}
