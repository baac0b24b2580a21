import { declareClass } from "../../as3/classes/declareClass.js";
import type { ASObject } from "../../as3/types.js";
import { required } from "../../player/arguments.js";

const TAG = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?(?:[-_](.+))?$/i;
const RIGHT_TO_LEFT = ["Arab", "Hebr", "Nkoo", "Syrc", "Thaa"];

/** @missing determinePreferredLocales */
export class LocaleID {
  static readonly DEFAULT: string = "i-default";

  private readonly $name: string;
  private readonly $parts: string[];

  constructor(name: string) {
    const [tag, keys] = required(name, "name").split("@");
    const [, language = "", script = "", region = "", variant = ""] = TAG.exec(tag) ?? [];
    this.$parts = [
      language.toLowerCase(),
      script.slice(0, 1).toUpperCase() + script.slice(1).toLowerCase(),
      region.toUpperCase(),
      variant,
    ];
    this.$name = language ? this.$parts.filter(Boolean).join("-") + (keys ? `@${keys}` : "") : name;
  }

  get name(): string {
    return this.$name;
  }

  get lastOperationStatus(): string {
    return "noError";
  }

  getLanguage(): string {
    return this.$parts[0];
  }

  getScript(): string {
    return this.$parts[1] || (this.$likely()?.script ?? "");
  }

  getRegion(): string {
    return this.$parts[2] || (this.$likely()?.region ?? "");
  }

  getVariant(): string {
    return this.$parts[3];
  }

  getKeysAndValues(): ASObject {
    const pairs = this.$name.split("@")[1]?.split(";") ?? [];
    return Object.fromEntries(pairs.map((pair) => pair.split("=")));
  }

  isRightToLeft(): boolean {
    return RIGHT_TO_LEFT.includes(this.getScript());
  }

  private $likely(): Intl.Locale {
    return this.$parts[0] ? new Intl.Locale(this.$parts.slice(0, 3).filter(Boolean).join("-")).maximize() : null;
  }

  static {
    declareClass(this, "flash.globalization::LocaleID", { final: true });
  }
}
