import { shortNameOf } from "../../as3/classes/classOf.js";
import { declareClass } from "../../as3/classes/declareClass.js";
import { exposedPrototypes } from "../../as3/properties/exposedPrototypes.js";
import type { int } from "../../as3/toplevel/int.js";
import { required } from "../../player/arguments.js";
import { activePlayer } from "../../player/current.js";
import type { Event } from "./Event.js";
import { IEventDispatcher } from "./IEventDispatcher.js";

interface Listener {
  readonly callback: Function;
  readonly priority: int;
}

/** Each list is replaced, never changed, so that a dispatch under way keeps the listeners it began with. */
type ListenerTable = Map<string, readonly Listener[]>;

const CAPTURING = 1;
const AT_TARGET = 2;
const BUBBLING = 3;

/** @partial addEventListener: a weak reference holds its listener as a strong one does */
export class EventDispatcher implements IEventDispatcher {
  $listeners: ListenerTable = null;
  $captureListeners: ListenerTable = null;
  /** The object that events name as their target, where this dispatcher works on its behalf. */
  $owner: IEventDispatcher;

  constructor(target: IEventDispatcher = null) {
    this.$owner = target;
  }

  addEventListener(
    type: string,
    listener: Function,
    useCapture: boolean = false,
    priority: int = 0,
    _useWeakReference: boolean = false,
  ): void {
    checkListener(type, listener);
    const table = useCapture ? (this.$captureListeners ??= new Map()) : (this.$listeners ??= new Map());
    const listeners: readonly Listener[] = table.get(type) ?? [];
    if (listeners.some((each) => each.callback === listener)) return;
    const index = listeners.findLastIndex((each) => each.priority >= priority) + 1;
    table.set(type, listeners.toSpliced(index, 0, { callback: listener, priority }));
    if (listeners.length === 0 && !useCapture && this.$hearsBroadcast(type)) {
      const audiences = activePlayer()?.audiences;
      audiences?.set(type, [...(audiences.get(type) ?? []), this]);
    }
  }

  removeEventListener(type: string, listener: Function, useCapture: boolean = false): void {
    checkListener(type, listener);
    const table = useCapture ? this.$captureListeners : this.$listeners;
    const rest = table?.get(type)?.filter((each) => each.callback !== listener);
    if (!rest) return;
    if (rest.length > 0) {
      table.set(type, rest);
      return;
    }
    table.delete(type);
    const audiences = activePlayer()?.audiences;
    if (!useCapture && audiences?.has(type))
      audiences.set(
        type,
        audiences.get(type).filter((each) => each !== this),
      );
  }

  hasEventListener(type: string): boolean {
    return this.$hasListener(type);
  }

  willTrigger(type: string): boolean {
    return this.$willTrigger(type);
  }

  dispatchEvent(event: Event): boolean {
    required(event, "event");
    const own = this.$listeners?.get(event.$type);
    if (!own && !this.$willTrigger(event.$type)) return !event.$prevented;
    if (event.target) return this.$dispatch(required(event.clone(), "event"));
    if (!own || event.$stopped || this.$eventParent()) return this.$dispatch(event);
    // Most events have nowhere to go but to their target.
    event.$target = this.$owner ?? this;
    this.$notify(event, AT_TARGET, own);
    return !event.$prevented;
  }

  toString(): string {
    if (exposedPrototypes) return exposedPrototypes.of(Object).toString.call(this);
    return `[object ${shortNameOf(this.constructor)}]`;
  }

  /** Dispatches as the player does, past any override of `dispatchEvent`. Returns false if the default was prevented. */
  $dispatch(event: Event): boolean {
    event.$target = this.$owner ?? this;
    let ancestors: EventDispatcher[] = null;
    for (let each = this.$eventParent(); each; each = each.$eventParent()) {
      if (event.$bubbles || each.$captureListeners) (ancestors ??= []).push(each);
    }
    const count = ancestors?.length ?? 0;
    for (let i = count - 1; i >= 0 && !event.$stopped; i--) ancestors[i].$notify(event, CAPTURING);
    if (!event.$stopped) this.$notify(event, AT_TARGET);
    if (event.$bubbles) for (let i = 0; i < count && !event.$stopped; i++) ancestors[i].$notify(event, BUBBLING);
    return !event.$prevented;
  }

  /** Calls this object's own listeners for one phase. One that throws stops neither the others nor the caller. */
  $notify(
    event: Event,
    phase: int,
    listeners: readonly Listener[] = (phase === CAPTURING ? this.$captureListeners : this.$listeners)?.get(event.$type),
  ): void {
    if (!listeners) return;
    event.$currentTarget = this.$owner ?? this;
    event.$phase = phase;
    for (let i = 0; i < listeners.length && !event.$stoppedAtOnce; i++) {
      const { callback } = listeners[i];
      try {
        callback(event);
      } catch (error) {
        const player = activePlayer();
        if (!player) throw error;
        player.reportUncaught(error);
      }
    }
  }

  $hasListener(type: string): boolean {
    return !!(this.$listeners?.has(type) || this.$captureListeners?.has(type));
  }

  $willTrigger(type: string): boolean {
    return this.$hasListener(type) || !!this.$eventParent()?.$willTrigger(type);
  }

  /** The next object on an event's way up. */
  $eventParent(): EventDispatcher {
    const owner = this.$owner;
    return owner !== this && owner instanceof EventDispatcher ? owner.$eventParent() : null;
  }

  /** Whether the player sends this event to every such object that listens for it. */
  $hearsBroadcast(type: string): boolean {
    return type === "activate" || type === "deactivate";
  }

  static {
    declareClass(this, "flash.events::EventDispatcher", { interfaces: [IEventDispatcher] });
  }
}

function checkListener(type: string, listener: Function): void {
  required(type, "type");
  required(listener, "listener");
}
