import { flashError } from "../../as3/errors/flashError.js";
import type { Event } from "../../flash/events/Event.js";
import type { EventDispatcher } from "../../flash/events/EventDispatcher.js";

/** Dispatches an event that reports a failure. With no listener for it, throws #2044 as Flash's debugger did. */
export function reportFailure(target: EventDispatcher, event: Event, name: string, details: string): void {
  if (target.$hasListener(event.$type)) return void target.$dispatch(event);
  const error = flashError(2044, name);
  error.message += ` ${details}`;
  throw error;
}
