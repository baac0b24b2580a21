import { flashError } from "../../as3/errors/flashError.js";
import type { Event } from "../../flash/events/Event.js";
import type { EventDispatcher } from "../../flash/events/EventDispatcher.js";
import { IOErrorEvent } from "../../flash/events/IOErrorEvent.js";

/** Dispatches an event that reports a failure. With no listener for it, throws #2044 as Flash's debugger did. */
export function reportFailure(target: EventDispatcher, event: Event, name: string, details: string): void {
  if (target.$hasListener(event.$type)) return void target.$dispatch(event);
  const error = flashError(2044, name);
  error.message += ` ${details}`;
  throw error;
}

export function dispatchIOError(target: EventDispatcher, errorID: number, url?: string): void {
  const text = flashError(errorID).message + (url === undefined ? "" : ` URL: ${url}`);
  const event = new IOErrorEvent(IOErrorEvent.IO_ERROR, false, false, text, errorID);
  reportFailure(target, event, IOErrorEvent.IO_ERROR, `text=${text}`);
}
