import { declareClass } from "../../as3/classes/declareClass.js";

export class URLRequestHeader {
  name: string;
  value: string;

  constructor(name: string = "", value: string = "") {
    this.name = name;
    this.value = value;
  }

  static {
    declareClass(this, "flash.net::URLRequestHeader", { final: true, members: { name: "String", value: "String" } });
  }
}
