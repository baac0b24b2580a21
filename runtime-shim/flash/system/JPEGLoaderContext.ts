import { declareClass } from "../../as3/classes/declareClass.js";
import type { ApplicationDomain } from "./ApplicationDomain.js";
import { LoaderContext } from "./LoaderContext.js";
import type { SecurityDomain } from "./SecurityDomain.js";

/** @partial deblockingFilter: kept, and has no effect on the picture */
export class JPEGLoaderContext extends LoaderContext {
  deblockingFilter: number;

  constructor(
    deblockingFilter: number = 0,
    checkPolicyFile: boolean = false,
    applicationDomain: ApplicationDomain = null,
    securityDomain: SecurityDomain = null,
  ) {
    super(checkPolicyFile, applicationDomain, securityDomain);
    this.deblockingFilter = deblockingFilter;
  }

  static {
    declareClass(this, "flash.system::JPEGLoaderContext", { members: { deblockingFilter: "Number" } });
  }
}
