import { PropertyChangeEvent } from "../events/PropertyChangeEvent.js";

/** Announces the change that a `[Bindable]` setter has made. Nobody can listen to a target that is no dispatcher. */
export function notifyChange(target: any, name: string, oldValue: unknown, newValue: unknown): void {
  if (!target.hasEventListener?.(PropertyChangeEvent.PROPERTY_CHANGE)) return;
  target.dispatchEvent(PropertyChangeEvent.createUpdateEvent(target, name, oldValue, newValue));
}
