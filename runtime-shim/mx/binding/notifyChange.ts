import type { IEventDispatcher } from "../../flash/events/IEventDispatcher.js";
import { PropertyChangeEvent } from "../events/PropertyChangeEvent.js";

/** Announces the change that a `[Bindable]` setter has made. */
export function notifyChange(target: IEventDispatcher, name: string, oldValue: unknown, newValue: unknown): void {
  if (!target.hasEventListener(PropertyChangeEvent.PROPERTY_CHANGE)) return;
  target.dispatchEvent(PropertyChangeEvent.createUpdateEvent(target, name, oldValue, newValue));
}
