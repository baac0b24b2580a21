import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { XML } from "../../as3/toplevel/XML.js";
import { currentPlayer } from "../../player/current.js";
import { required } from "../../player/arguments.js";
import type { IME } from "./IME.js";

/** What the engine says of its heap. Browsers other than Chromium say nothing. */
function heapUse(): { used: number; reserved: number } {
  const node = globalThis.process?.memoryUsage?.();
  const browser = (performance as { memory?: Record<string, number> }).memory;
  return {
    used: node?.heapUsed ?? browser?.usedJSHeapSize ?? 0,
    reserved: node?.heapTotal ?? browser?.totalJSHeapSize ?? 0,
  };
}

/**
 * @missing pause, resume, processCPUUsage, vmVersion
 * @partial useCodePage: kept, but loaded text is always read as Unicode
 */
export class System {
  private static $useCodePage = false;

  static get useCodePage(): boolean {
    return System.$useCodePage;
  }

  static set useCodePage(value: boolean) {
    System.$useCodePage = Boolean(value);
  }

  static get totalMemory(): uint {
    const { used } = heapUse();
    return used > 0xffffffff ? 0 : used;
  }

  static get totalMemoryNumber(): number {
    return heapUse().used;
  }

  static get freeMemory(): number {
    const { used, reserved } = heapUse();
    return reserved - used;
  }

  static get privateMemory(): number {
    return heapUse().reserved;
  }

  // These three are hints to the garbage collector, and JavaScript's takes none.

  static gc(): void {}

  static pauseForGCIfCollectionImminent(_imminence: number = 0.75): void {}

  static disposeXML(_node: XML): void {}

  static setClipboard(string: string): void {
    currentPlayer().host.writeClipboard(required(string, "text"));
  }

  /** Ends a headless run once the running code returns. A page can't be ended. */
  static exit(code: uint): void {
    const player = currentPlayer();
    if (!player.host.headless || !player.settings.allowExit) throw flashError(2017);
    player.exitCode = code;
    player.stop();
  }

  static get ime(): IME {
    return null;
  }

  static {
    declareClass(this, "flash.system::System", { final: true });
  }
}
