import { declareClass } from "../../as3/classes/declareClass.js";
import { required } from "../../player/arguments.js";
import { LocaleUser } from "../../player/locale/LocaleUser.js";
import { foldBases } from "../../player/foldBases.js";

/** @missing getAvailableLocaleIDNames */
export class StringTools extends LocaleUser {
  toLowerCase(s: string): string {
    return this.$done(required(s, "s").toLocaleLowerCase(this.$locale));
  }

  toUpperCase(s: string): string {
    return this.$done(required(s, "s").toLocaleUpperCase(this.$locale));
  }

  static {
    foldBases(this, Object);
    declareClass(this, "flash.globalization::StringTools", { base: Object, final: true });
  }
}
