import { declareClass } from "../../as3/classes/declareClass.js";
import { currentPlayer } from "../../player/current.js";

/**
 * The browser's own rules (CORS) decide what a program may load, so there is nothing for it to grant.
 * @missing showSettings
 * @partial loadPolicyFile: policy files are not read; the server must send CORS headers
 */
export class Security {
  static readonly APPLICATION: string = "application";
  static readonly LOCAL_TRUSTED: string = "localTrusted";
  static readonly LOCAL_WITH_FILE: string = "localWithFile";
  static readonly LOCAL_WITH_NETWORK: string = "localWithNetwork";
  static readonly REMOTE: string = "remote";

  private static $disableAVM1Loading = false;
  private static $exactSettings = true;

  static get exactSettings(): boolean {
    return Security.$exactSettings;
  }

  static set exactSettings(value: boolean) {
    Security.$exactSettings = Boolean(value);
  }

  static get sandboxType(): string {
    return /^https?:/.test(currentPlayer().url) ? Security.REMOTE : Security.LOCAL_WITH_FILE;
  }

  static get pageDomain(): string {
    const { host } = currentPlayer();
    return host.headless ? null : new URL("/", host.baseUrl).href;
  }

  static allowDomain(..._domains: any[]): void {}

  static allowInsecureDomain(..._domains: any[]): void {}

  static loadPolicyFile(_url: string): void {}

  static get disableAVM1Loading(): boolean {
    return Security.$disableAVM1Loading;
  }

  static set disableAVM1Loading(value: boolean) {
    Security.$disableAVM1Loading = !!value;
  }

  static {
    declareClass(this, "flash.system::Security", { final: true });
  }
}
