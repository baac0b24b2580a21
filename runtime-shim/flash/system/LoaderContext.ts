import { declareClass } from "../../as3/classes/declareClass.js";
import type { ASObject } from "../../as3/types.js";
import type { DisplayObjectContainer } from "../display/DisplayObjectContainer.js";
import type { ApplicationDomain } from "./ApplicationDomain.js";
import { ImageDecodingPolicy } from "./ImageDecodingPolicy.js";
import type { SecurityDomain } from "./SecurityDomain.js";

/**
 * @partial allowCodeImport: only `loadBytes` heeds it, since there are no security domains to import into
 * @partial requestedContentParent: an error in its `addChild` is an uncaught one, not an asyncError event
 */
export class LoaderContext {
  checkPolicyFile: boolean;
  applicationDomain: ApplicationDomain;
  securityDomain: SecurityDomain;
  allowCodeImport: boolean = true;
  imageDecodingPolicy: string = ImageDecodingPolicy.ON_DEMAND;
  parameters: ASObject = null;
  requestedContentParent: DisplayObjectContainer = null;

  constructor(
    checkPolicyFile: boolean = false,
    applicationDomain: ApplicationDomain = null,
    securityDomain: SecurityDomain = null,
  ) {
    this.checkPolicyFile = checkPolicyFile;
    this.applicationDomain = applicationDomain;
    this.securityDomain = securityDomain;
  }

  get allowLoadBytesCodeExecution(): boolean {
    return this.allowCodeImport;
  }

  set allowLoadBytesCodeExecution(value: boolean) {
    this.allowCodeImport = Boolean(value);
  }

  static {
    declareClass(this, "flash.system::LoaderContext", {
      members: {
        checkPolicyFile: "Boolean",
        applicationDomain: "flash.system::ApplicationDomain",
        securityDomain: "flash.system::SecurityDomain",
        allowCodeImport: "Boolean",
        imageDecodingPolicy: "String",
        requestedContentParent: "flash.display::DisplayObjectContainer",
      },
    });
  }
}
