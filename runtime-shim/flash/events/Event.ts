import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString, stringOf } from "../../as3/conversions.js";
import { exposedPrototypes } from "../../as3/properties/exposedPrototypes.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { ASObject } from "../../as3/types.js";

export class Event {
  static readonly ACTIVATE: string = "activate";
  static readonly ADDED: string = "added";
  static readonly ADDED_TO_STAGE: string = "addedToStage";
  static readonly BROWSER_ZOOM_CHANGE: string = "browserZoomChange";
  static readonly CANCEL: string = "cancel";
  static readonly CHANGE: string = "change";
  static readonly CHANNEL_MESSAGE: string = "channelMessage";
  static readonly CHANNEL_STATE: string = "channelState";
  static readonly CLEAR: string = "clear";
  static readonly CLOSE: string = "close";
  static readonly COMPLETE: string = "complete";
  static readonly CONNECT: string = "connect";
  static readonly CONTEXT3D_CREATE: string = "context3DCreate";
  static readonly COPY: string = "copy";
  static readonly CUT: string = "cut";
  static readonly DEACTIVATE: string = "deactivate";
  static readonly ENTER_FRAME: string = "enterFrame";
  static readonly EXIT_FRAME: string = "exitFrame";
  static readonly FRAME_CONSTRUCTED: string = "frameConstructed";
  static readonly FRAME_LABEL: string = "frameLabel";
  static readonly FULLSCREEN: string = "fullScreen";
  static readonly ID3: string = "id3";
  static readonly INIT: string = "init";
  static readonly MOUSE_LEAVE: string = "mouseLeave";
  static readonly OPEN: string = "open";
  static readonly PASTE: string = "paste";
  static readonly REMOVED: string = "removed";
  static readonly REMOVED_FROM_STAGE: string = "removedFromStage";
  static readonly RENDER: string = "render";
  static readonly RESIZE: string = "resize";
  static readonly SCROLL: string = "scroll";
  static readonly SELECT: string = "select";
  static readonly SELECT_ALL: string = "selectAll";
  static readonly SOUND_COMPLETE: string = "soundComplete";
  static readonly SUSPEND: string = "suspend";
  static readonly TAB_CHILDREN_CHANGE: string = "tabChildrenChange";
  static readonly TAB_ENABLED_CHANGE: string = "tabEnabledChange";
  static readonly TAB_INDEX_CHANGE: string = "tabIndexChange";
  static readonly TEXT_INTERACTION_MODE_CHANGE: string = "textInteractionModeChange";
  static readonly TEXTURE_READY: string = "textureReady";
  static readonly UNLOAD: string = "unload";
  static readonly VIDEO_FRAME: string = "videoFrame";
  static readonly WORKER_STATE: string = "workerState";

  // The constructor sets these: field initialisers would keep the engine from inlining it.
  declare $type: string;
  declare $bubbles: boolean;
  declare $cancelable: boolean;
  declare $target: ASObject;
  declare $currentTarget: ASObject;
  declare $phase: uint;
  declare $prevented: boolean;
  declare $stopped: boolean;
  declare $stoppedAtOnce: boolean;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false) {
    this.$type = type ?? null;
    this.$bubbles = !!bubbles;
    this.$cancelable = !!cancelable;
    this.$target = this.$currentTarget = null;
    this.$phase = 2;
    this.$prevented = this.$stopped = this.$stoppedAtOnce = false;
  }

  get type(): string {
    return this.$type;
  }

  get bubbles(): boolean {
    return this.$bubbles;
  }

  get cancelable(): boolean {
    return this.$cancelable;
  }

  get target(): ASObject {
    return this.$target;
  }

  get currentTarget(): ASObject {
    return this.$currentTarget;
  }

  get eventPhase(): uint {
    return this.$phase;
  }

  clone(): Event {
    return new Event(this.type, this.bubbles, this.cancelable);
  }

  preventDefault(): void {
    if (this.$cancelable) this.$prevented = true;
  }

  isDefaultPrevented(): boolean {
    return this.$prevented;
  }

  stopPropagation(): void {
    this.$stopped = true;
  }

  stopImmediatePropagation(): void {
    this.$stopped = this.$stoppedAtOnce = true;
  }

  formatToString(className: string, ...names: any[]): string {
    const fields = names.map(coerceString).map((name) => {
      const value = name in this ? (this as ASObject)[name] : inherited(this, `${name}`);
      return typeof value === "string" ? ` ${name}="${value}"` : ` ${name}=${stringOf(value)}`;
    });
    return `[${className}${fields.join("")}]`;
  }

  toString(): string {
    return this.$format("Event");
  }

  /** The fields that every event shows, and then `names`. */
  $format(className: string, ...names: string[]): string {
    return this.formatToString(className, "type", "bubbles", "cancelable", "eventPhase", ...names);
  }

  static {
    declareClass(this, "flash.events::Event", {
      parameters: ["String", "Boolean=", "Boolean="],
      members: {
        type: { kind: "get", type: "String" },
        bubbles: { kind: "get", type: "Boolean" },
        cancelable: { kind: "get", type: "Boolean" },
        target: { kind: "get", type: "Object" },
        currentTarget: { kind: "get", type: "Object" },
        eventPhase: { kind: "get", type: "uint" },
        clone: { kind: "method", type: "flash.events::Event", parameters: [] },
        preventDefault: { kind: "method", type: "void", parameters: [] },
        isDefaultPrevented: { kind: "method", type: "Boolean", parameters: [] },
        stopPropagation: { kind: "method", type: "void", parameters: [] },
        stopImmediatePropagation: { kind: "method", type: "void", parameters: [] },
        formatToString: { kind: "method", type: "String", parameters: ["String", "..."] },
        toString: { kind: "method" as const, type: "String", parameters: [] },
      },
    });
  }
}

function inherited(event: Event, name: string): unknown {
  if (exposedPrototypes) return exposedPrototypes.inherited(event, name);
  // The one member of AS3's Object.prototype that JavaScript's lacks. It is only printed.
  return name === "setPropertyIsEnumerable" ? inherited : undefined;
}
