import { declareClass } from "../../as3/classes/declareClass.js";
import { activePlayer, currentPlayer } from "../../player/current.js";
import { TouchscreenType } from "./TouchscreenType.js";

const userAgent = (): string =>
  activePlayer()?.host.headless === false ? navigator.userAgent : (globalThis.process?.platform ?? "");

/** The system's name, its code in `version`, and its name in `manufacturer`. */
function platform(): [os: string, code: string, maker: string] {
  const agent = userAgent();
  if (/Android/.test(agent)) return ["Linux", "AND", "Android Linux"];
  if (/iPhone|iPad/.test(agent)) return ["iPhone OS", "IOS", "Adobe iOS"];
  if (/Mac|darwin/.test(agent)) return ["Mac OS", "MAC", "Adobe Macintosh"];
  return /Windows|win32/.test(agent) ? ["Windows 10", "WIN", "Adobe Windows"] : ["Linux", "LNX", "Adobe Linux"];
}

/** @missing _internal */
export class Capabilities {
  static get version(): string {
    return `${platform()[1]} 32,0,0,0`;
  }

  static get os(): string {
    return platform()[0];
  }

  static get manufacturer(): string {
    return platform()[2];
  }

  static get playerType(): string {
    return activePlayer()?.host.headless === false ? "PlugIn" : "StandAlone";
  }

  static get cpuArchitecture(): string {
    return /arm|aarch|iPhone|iPad|Android/i.test(userAgent()) ? "ARM" : "x86";
  }

  static get screenResolutionX(): number {
    return currentPlayer().host.screen.width;
  }

  static get screenResolutionY(): number {
    return currentPlayer().host.screen.height;
  }

  static get screenDPI(): number {
    return 72;
  }

  static get screenColor(): string {
    return "color";
  }

  static get pixelAspectRatio(): number {
    return 1;
  }

  static get touchscreenType(): string {
    return globalThis.navigator?.maxTouchPoints > 0 ? TouchscreenType.FINGER : TouchscreenType.NONE;
  }

  /** A language code alone, but for Chinese, where it also tells the two scripts apart. */
  static get language(): string {
    const { language, script } = new Intl.Locale(new Intl.DateTimeFormat().resolvedOptions().locale).maximize();
    return language === "zh" ? (script === "Hant" ? "zh-TW" : "zh-CN") : language;
  }

  static get serverString(): string {
    const { version, manufacturer, os, language, playerType, screenResolutionX, screenResolutionY } = Capabilities;
    const facts = {
      V: version,
      M: manufacturer,
      R: `${screenResolutionX}x${screenResolutionY}`,
      OS: os,
      L: language,
      PT: playerType,
    };
    const fixed =
      "A=t&SA=t&SV=f&EV=f&MP3=t&AE=f&VE=f&ACC=f&PR=f&SP=f&SB=f&DEB=f&COL=color&AR=1.0&DP=72&AVD=t&LFD=f&TLS=t";
    return [fixed, ...Object.entries(facts).map(([key, value]) => `${key}=${encodeURIComponent(value)}`)].join("&");
  }

  static get avHardwareDisable(): boolean {
    return true;
  }

  static get hasAudio(): boolean {
    return true;
  }

  static get hasMP3(): boolean {
    return true;
  }

  static get hasStreamingAudio(): boolean {
    return true;
  }

  static get hasTLS(): boolean {
    return true;
  }

  static get hasIME(): boolean {
    return true;
  }

  static get supports32BitProcesses(): boolean {
    return true;
  }

  static get supports64BitProcesses(): boolean {
    return true;
  }

  static get hasAccessibility(): boolean {
    return false;
  }

  static get hasAudioEncoder(): boolean {
    return false;
  }

  static get hasEmbeddedVideo(): boolean {
    return false;
  }

  static get hasPrinting(): boolean {
    return false;
  }

  static get hasScreenBroadcast(): boolean {
    return false;
  }

  static get hasScreenPlayback(): boolean {
    return false;
  }

  static get hasStreamingVideo(): boolean {
    return false;
  }

  static get hasVideoEncoder(): boolean {
    return false;
  }

  static get isDebugger(): boolean {
    return false;
  }

  static get isEmbeddedInAcrobat(): boolean {
    return false;
  }

  static get localFileReadDisable(): boolean {
    return false;
  }

  static get maxLevelIDC(): string {
    return "5.1";
  }

  static hasMultiChannelAudio(_type: string): boolean {
    return false;
  }

  static {
    declareClass(this, "flash.system::Capabilities", { final: true });
  }
}
