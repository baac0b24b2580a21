import { declareClass } from "../../as3/classes/declareClass.js";

export class CertificateStatus {
  static readonly TRUSTED: string = "trusted";
  static readonly UNKNOWN: string = "unknown";
  static readonly INVALID: string = "invalid";
  static readonly EXPIRED: string = "expired";
  static readonly NOT_YET_VALID: string = "notYetValid";
  static readonly PRINCIPAL_MISMATCH: string = "principalMismatch";
  static readonly UNTRUSTED_SIGNERS: string = "untrustedSigners";
  static readonly REVOKED: string = "revoked";
  static readonly INVALID_CHAIN: string = "invalidChain";

  static {
    declareClass(this, "flash.security::CertificateStatus", { final: true });
  }
}
