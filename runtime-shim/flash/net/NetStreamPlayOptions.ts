import { declareClass } from "../../as3/classes/declareClass.js";
import { EventDispatcher } from "../events/EventDispatcher.js";

export class NetStreamPlayOptions extends EventDispatcher {
  [name: string]: any;

  streamName: string = null;
  oldStreamName: string = null;
  start: number = -2;
  len: number = -1;
  offset: number = -1;
  transition: string = null;

  constructor() {
    super();
  }

  static {
    declareClass(this, "flash.net::NetStreamPlayOptions", {
      dynamic: true,
      members: {
        streamName: "String",
        oldStreamName: "String",
        start: "Number",
        len: "Number",
        offset: "Number",
        transition: "String",
      },
    });
  }
}
