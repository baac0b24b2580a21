import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import type { ASObject } from "../../as3/types.js";
import { oneOf } from "../../player/arguments.js";
import { URLRequestHeader } from "./URLRequestHeader.js";
import { URLRequestMethod } from "./URLRequestMethod.js";

const METHODS = ["GET", "POST", "PUT", "DELETE", "HEAD", "OPTIONS"];

/** @missing useRedirectedURL */
export class URLRequest {
  $digest: string = null;
  private $url: string;
  private $data: ASObject = null;
  private $method: string = URLRequestMethod.GET;
  private $contentType: string = null;
  private $requestHeaders: any[] = [];

  constructor(url: string = null) {
    this.$url = coerceString(url);
  }

  get url(): string {
    return this.$url;
  }

  set url(value: string) {
    this.$url = coerceString(value);
  }

  get data(): ASObject {
    return this.$data;
  }

  set data(value: ASObject) {
    this.$data = value ?? null;
  }

  get method(): string {
    return this.$method;
  }

  set method(value: string) {
    this.$method = oneOf(coerceString(value)?.toUpperCase(), METHODS, "method");
  }

  get contentType(): string {
    return this.$contentType;
  }

  set contentType(value: string) {
    this.$contentType = coerceString(value);
  }

  get requestHeaders(): any[] {
    return this.$requestHeaders;
  }

  set requestHeaders(value: any[]) {
    this.$requestHeaders = (value ?? []).filter((header) => header instanceof URLRequestHeader);
  }

  get digest(): string {
    return this.$digest;
  }

  set digest(value: string) {
    this.$digest = coerceString(value);
  }

  static {
    declareClass(this, "flash.net::URLRequest", { final: true, members: { requestHeaders: "accessor Array" } });
  }
}
