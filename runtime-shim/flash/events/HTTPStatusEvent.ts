import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import type { int } from "../../as3/toplevel/int.js";
import { Event } from "./Event.js";

export class HTTPStatusEvent extends Event {
  static readonly HTTP_STATUS: string = "httpStatus";
  static readonly HTTP_RESPONSE_STATUS: string = "httpResponseStatus";

  $status: int;
  $redirected: boolean;
  $responseURL: string = null;
  $responseHeaders: any[] = [];

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    status: int = 0,
    redirected: boolean = false,
  ) {
    super(type, bubbles, cancelable);
    this.$status = status;
    this.$redirected = redirected;
  }

  get status(): int {
    return this.$status;
  }

  get redirected(): boolean {
    return this.$redirected;
  }

  set redirected(value: boolean) {
    this.$redirected = !!value;
  }

  get responseURL(): string {
    return this.$responseURL;
  }

  set responseURL(value: string) {
    this.$responseURL = coerceString(value);
  }

  get responseHeaders(): any[] {
    return this.$responseHeaders;
  }

  set responseHeaders(value: any[]) {
    this.$responseHeaders = value;
  }

  override clone(): Event {
    const copy = new HTTPStatusEvent(this.type, this.bubbles, this.cancelable, this.status, this.redirected);
    copy.$responseURL = this.$responseURL;
    copy.$responseHeaders = this.$responseHeaders;
    return copy;
  }

  override toString(): string {
    return this.$format("HTTPStatusEvent", "status", "redirected", "responseURL");
  }

  static {
    declareClass(this, "flash.events::HTTPStatusEvent", { members: { responseHeaders: "accessor Array" } });
  }
}
