export interface PlayerSettings {
  /** The stage's size, colour and frame rate, as `[SWF]` gives them. */
  width: number;
  height: number;
  backgroundColor: number;
  frameRate: number;
  /** Flashvars: `loaderInfo.parameters`. */
  parameters: Record<string, string>;
  /** `loaderInfo.url`. By default, `main.swf` at the host's base address. */
  url?: string;
  /** Lets `navigateToURL` open `javascript:` addresses. */
  allowJavaScriptUrls: boolean;
  /** What `stage.quality` starts as. */
  quality: string;
  /** Lets `System.exit` end a headless run. Otherwise it throws, as it did for a file that Flash didn't trust. */
  allowExit: boolean;
}

/** Fills in what mxmlc assumes of a program without `[SWF]`. */
export function settingsFrom(given: Partial<PlayerSettings>): PlayerSettings {
  return {
    width: given.width ?? 500,
    height: given.height ?? 375,
    backgroundColor: given.backgroundColor ?? 0xffffff,
    frameRate: given.frameRate ?? 24,
    parameters: given.parameters ?? {},
    url: given.url,
    allowJavaScriptUrls: given.allowJavaScriptUrls ?? false,
    quality: given.quality?.toLowerCase() ?? "high",
    allowExit: given.allowExit ?? true,
  };
}
