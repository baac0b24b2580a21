import { declareClass } from "../../as3/classes/declareClass.js";

export class LastOperationStatus {
  static readonly NO_ERROR: string = "noError";
  static readonly USING_FALLBACK_WARNING: string = "usingFallbackWarning";
  static readonly USING_DEFAULT_WARNING: string = "usingDefaultWarning";
  static readonly PARSE_ERROR: string = "parseError";
  static readonly UNSUPPORTED_ERROR: string = "unsupportedError";
  static readonly ERROR_CODE_UNKNOWN: string = "errorCodeUnknown";
  static readonly PATTERN_SYNTAX_ERROR: string = "patternSyntaxError";
  static readonly MEMORY_ALLOCATION_ERROR: string = "memoryAllocationError";
  static readonly ILLEGAL_ARGUMENT_ERROR: string = "illegalArgumentError";
  static readonly BUFFER_OVERFLOW_ERROR: string = "bufferOverflowError";
  static readonly INVALID_ATTR_VALUE: string = "invalidAttrValue";
  static readonly NUMBER_OVERFLOW_ERROR: string = "numberOverflowError";
  static readonly INVALID_CHAR_FOUND: string = "invalidCharFound";
  static readonly TRUNCATED_CHAR_FOUND: string = "truncatedCharFound";
  static readonly INDEX_OUT_OF_BOUNDS_ERROR: string = "indexOutOfBoundsError";
  static readonly PLATFORM_API_FAILED: string = "platformAPIFailed";
  static readonly UNEXPECTED_TOKEN: string = "unexpectedToken";

  static {
    declareClass(this, "flash.globalization::LastOperationStatus", { final: true });
  }
}
