import { declareClass } from "../../as3/classes/declareClass.js";

let current: SecurityDomain = null;

/** @missing domainID */
export class SecurityDomain {
  static get currentDomain(): SecurityDomain {
    return (current ??= new SecurityDomain());
  }

  static {
    declareClass(this, "flash.system::SecurityDomain");
  }
}
