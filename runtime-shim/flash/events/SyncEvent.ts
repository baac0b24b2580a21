import { declareClass } from "../../as3/classes/declareClass.js";
import { Event } from "./Event.js";

export class SyncEvent extends Event {
  static readonly SYNC: string = "sync";

  $changeList: any[];

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false, changeList: any[] = null) {
    super(type, bubbles, cancelable);
    this.$changeList = changeList;
  }

  get changeList(): any[] {
    return this.$changeList;
  }

  set changeList(value: any[]) {
    this.$changeList = value;
  }

  override clone(): Event {
    return new SyncEvent(this.type, this.bubbles, this.cancelable, this.changeList);
  }

  override toString(): string {
    return this.$format("SyncEvent", "changeList");
  }

  static {
    declareClass(this, "flash.events::SyncEvent", { members: { changeList: "accessor Array" } });
  }
}
