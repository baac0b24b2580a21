import { activatePlayer } from "../../player/current.js";
import type { Player } from "../../player/Player.js";
import { paintWithSharpEdges } from "../../player/render/sharpEdges.js";
import { StageRenderer } from "../../player/render/StageRenderer.js";
import type { Canvas } from "../Host.js";

export function saveScreenshot(player: Player, path: string): void {
  const canvas = player.host.createCanvas(1, 1) as Canvas & { toBuffer(type: string): Uint8Array };
  const renderer = new StageRenderer(player.stage, canvas);
  // Programs lower the quality to go faster. In a page this would slow them, so it is for screenshots alone.
  if (player.stage.$quality === "low") renderer.painter.paintFigure = paintWithSharpEdges;
  activatePlayer(player);
  renderer.draw();
  const fs = process.getBuiltinModule("node:fs");
  fs.mkdirSync(process.getBuiltinModule("node:path").dirname(path), { recursive: true });
  fs.writeFileSync(path, canvas.toBuffer("image/png"));
}
