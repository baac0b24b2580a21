import type { StageSettings } from "./Project.js";

export const STAGE_SETTINGS: readonly (keyof StageSettings)[] = ["width", "height", "backgroundColor", "frameRate"];

/** Reads a value as project files and `[SWF]` spell it. Undefined when it isn't valid. */
export function parseStageSetting(name: keyof StageSettings, written: string): number | undefined {
  const text = written.trim();
  if (name === "backgroundColor") {
    const color = text === "" ? NaN : Number(text.replace(/^#(0x)?/i, "0x"));
    return Number.isInteger(color) ? color & 0xffffff : undefined;
  }
  // FlashDevelop writes a frame rate with the decimal comma of its user's locale.
  const value = Number(text.replace(/,(?=\d\d?$)/, "."));
  return value > 0 && Number.isFinite(value) ? value : undefined;
}
