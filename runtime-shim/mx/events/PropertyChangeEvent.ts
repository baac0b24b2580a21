import { declareClass } from "../../as3/classes/declareClass.js";
import type { ASObject } from "../../as3/types.js";
import { Event } from "../../flash/events/Event.js";
import { PropertyChangeEventKind } from "./PropertyChangeEventKind.js";

export class PropertyChangeEvent extends Event {
  static readonly PROPERTY_CHANGE: string = "propertyChange";

  kind: string;
  property: ASObject;
  oldValue: ASObject;
  newValue: ASObject;
  source: ASObject;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    kind: string = null,
    property: ASObject = null,
    oldValue: ASObject = null,
    newValue: ASObject = null,
    source: ASObject = null,
  ) {
    super(type, bubbles, cancelable);
    this.kind = kind;
    this.property = property;
    this.oldValue = oldValue;
    this.newValue = newValue;
    this.source = source;
  }

  static createUpdateEvent(
    source: ASObject,
    property: ASObject,
    oldValue: ASObject,
    newValue: ASObject,
  ): PropertyChangeEvent {
    const type = PropertyChangeEvent.PROPERTY_CHANGE;
    return new PropertyChangeEvent(
      type,
      false,
      false,
      PropertyChangeEventKind.UPDATE,
      property,
      oldValue,
      newValue,
      source,
    );
  }

  override clone(): Event {
    const { type, bubbles, cancelable, kind, property, oldValue, newValue, source } = this;
    return new PropertyChangeEvent(type, bubbles, cancelable, kind, property, oldValue, newValue, source);
  }

  static {
    declareClass(this, "mx.events::PropertyChangeEvent");
  }
}
