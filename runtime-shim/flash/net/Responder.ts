import { declareClass } from "../../as3/classes/declareClass.js";

export class Responder {
  readonly $result: Function;
  readonly $status: Function;

  constructor(result: Function, status: Function = null) {
    this.$result = result;
    this.$status = status;
  }

  static {
    declareClass(this, "flash.net::Responder");
  }
}
