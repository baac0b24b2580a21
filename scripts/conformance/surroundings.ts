import { join } from "node:path";
import type { Dialogs, RunOptions } from "../../src/run/runProgram.js";

/** What test.toml says of the player that a case was recorded on. */
export interface SurroundingSettings {
  player_options?: {
    viewport_dimensions?: { width: number; height: number; scale_factor: number };
    with_renderer?: { quality?: string };
  };
  fonts?: Record<string, { family: string; path: string; bold?: boolean; italic?: boolean }>;
}

/** In this layout a case says how its dialog is to be answered, by the name of its filter or file. */
const DIALOGS: Dialogs = {
  open: (filters) =>
    filters.some(({ description }) => description === "debug-select-success")
      ? [new File(["Hello, World!"], "test.txt", { lastModified: 0 })]
      : [],
  save: (name) => name === "debug-success.txt",
};

export function surroundingsOf({ player_options: player, fonts }: SurroundingSettings, folder: string): RunOptions {
  const size = player?.viewport_dimensions;
  const viewport = size && { width: size.width, height: size.height, pixelRatio: size.scale_factor };
  return {
    viewport,
    screen: viewport && {
      ...viewport,
      width: viewport.width / viewport.pixelRatio,
      height: viewport.height / viewport.pixelRatio,
    },
    quality: player?.with_renderer?.quality,
    fonts: Object.values(fonts ?? {}).map((font) => ({ ...font, path: join(folder, font.path) })),
    dialogs: DIALOGS,
    url: "file:///test.swf",
    allowExit: false,
  };
}
