import { defineInterface } from "../../as3/classes/defineInterface.js";
import type { int } from "../../as3/toplevel/int.js";
import type { Event } from "./Event.js";

export interface IEventDispatcher {
  addEventListener(
    type: string,
    listener: Function,
    useCapture?: boolean,
    priority?: int,
    useWeakReference?: boolean,
  ): void;
  removeEventListener(type: string, listener: Function, useCapture?: boolean): void;
  dispatchEvent(event: Event): boolean;
  hasEventListener(type: string): boolean;
  willTrigger(type: string): boolean;
}

export const IEventDispatcher = defineInterface<IEventDispatcher>("flash.events::IEventDispatcher");
