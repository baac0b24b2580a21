import { declareClass } from "../../as3/classes/declareClass.js";
import { coerceString } from "../../as3/conversions.js";

export class FileFilter {
  private $description: string;
  private $extension: string;
  private $macType: string;

  constructor(description: string, extension: string, macType: string = null) {
    this.$description = description;
    this.$extension = extension;
    this.$macType = macType;
  }

  get description(): string {
    return this.$description;
  }

  set description(value: string) {
    this.$description = coerceString(value);
  }

  get extension(): string {
    return this.$extension;
  }

  set extension(value: string) {
    this.$extension = coerceString(value);
  }

  get macType(): string {
    return this.$macType;
  }

  set macType(value: string) {
    this.$macType = coerceString(value);
  }

  static {
    declareClass(this, "flash.net::FileFilter", { final: true });
  }
}
