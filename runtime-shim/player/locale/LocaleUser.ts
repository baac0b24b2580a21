import { required } from "../arguments.js";

/** What the classes of flash.globalization share: a locale, and the status of the last call. */
export class LocaleUser {
  readonly $requested: string;
  readonly $locale: string;
  $status = "noError";

  constructor(requestedLocaleIDName: string) {
    this.$requested = required(requestedLocaleIDName, "requestedLocaleIDName");
    const asked = this.$requested === DEFAULT_LOCALE ? systemLocale() : supportedLocale(this.$requested);
    this.$locale = asked ?? systemLocale();
    if (!asked) this.$status = "usingDefaultWarning";
  }

  get requestedLocaleIDName(): string {
    return this.$requested;
  }

  get actualLocaleIDName(): string {
    return this.$locale;
  }

  get lastOperationStatus(): string {
    return this.$status;
  }

  /** Notes that a call succeeded, and passes on its result. */
  $done<T>(result: T): T {
    this.$status = "noError";
    return result;
  }

  /** Makes a change if its value is legal. A bad value is no error, but shows in the status. */
  $attempt(isLegal: boolean, change: () => unknown): void {
    this.$status = isLegal ? "noError" : "illegalArgumentError";
    if (isLegal) change();
  }
}

const DEFAULT_LOCALE = "i-default";

function systemLocale(): string {
  return new Intl.NumberFormat().resolvedOptions().locale;
}

function supportedLocale(name: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(name.replace(/@.*/, "").replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}
