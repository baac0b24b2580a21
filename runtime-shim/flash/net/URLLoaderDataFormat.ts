import { declareClass } from "../../as3/classes/declareClass.js";

export class URLLoaderDataFormat {
  static readonly BINARY: string = "binary";
  static readonly TEXT: string = "text";
  static readonly VARIABLES: string = "variables";

  static {
    declareClass(this, "flash.net::URLLoaderDataFormat", { final: true });
  }
}
