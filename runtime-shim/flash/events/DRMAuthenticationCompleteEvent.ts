import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";
import { cast } from "../../as3/typeTests.js";
import { ByteArray } from "../utils/ByteArray.js";
import { Event } from "./Event.js";

export class DRMAuthenticationCompleteEvent extends Event {
  static readonly AUTHENTICATION_COMPLETE: string = "authenticationComplete";

  $serverURL: string;
  $domain: string;
  $token: ByteArray;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    inServerURL: string = null,
    inDomain: string = null,
    inToken: ByteArray = null,
  ) {
    super(type, bubbles, cancelable);
    this.$serverURL = inServerURL;
    this.$domain = inDomain;
    this.$token = inToken;
  }

  get serverURL(): string {
    return this.$serverURL;
  }

  set serverURL(value: string) {
    this.$serverURL = coerceString(value);
  }

  get domain(): string {
    return this.$domain;
  }

  set domain(value: string) {
    this.$domain = coerceString(value);
  }

  get token(): ByteArray {
    return this.$token;
  }

  set token(value: ByteArray) {
    this.$token = cast(value, ByteArray);
  }

  override clone(): Event {
    return new DRMAuthenticationCompleteEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.serverURL,
      this.domain,
      this.token,
    );
  }

  static {
    declareClass(this, "flash.events::DRMAuthenticationCompleteEvent");
  }
}
