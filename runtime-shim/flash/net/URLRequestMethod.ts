import { declareClass } from "../../as3/classes/declareClass.js";

export class URLRequestMethod {
  static readonly DELETE: string = "DELETE";
  static readonly GET: string = "GET";
  static readonly HEAD: string = "HEAD";
  static readonly OPTIONS: string = "OPTIONS";
  static readonly POST: string = "POST";
  static readonly PUT: string = "PUT";

  static {
    declareClass(this, "flash.net::URLRequestMethod", { final: true });
  }
}
