import { onTestFinished } from "vitest";
import { Sprite } from "../../runtime-shim/flash/display/Sprite.js";
import { runHeadless } from "../../runtime-shim/host/node.js";
import { NodeHost } from "../../runtime-shim/host/node/NodeHost.js";
import { VirtualClock } from "../../runtime-shim/host/node/VirtualClock.js";
import { FrameLoop } from "../../runtime-shim/player/FrameLoop.js";
import { Input } from "../../runtime-shim/player/input/Input.js";
import { createPlayer } from "../../runtime-shim/player/play.js";
import { StageRenderer } from "../../runtime-shim/player/render/StageRenderer.js";

/** A white stage with nothing on it. A listener that throws fails the test. */
export function newStage(width = 100, height = 100) {
  const onError = (error) => {
    throw error;
  };
  const player = createPlayer(new NodeHost(new VirtualClock(false), { onError }), { width, height });
  onTestFinished(() => player.stop());
  const canvas = player.host.createCanvas(1, 1);
  const renderer = new StageRenderer(player.stage, canvas);
  const draw = () => {
    player.service(FrameLoop).beforeDraw();
    renderer.draw();
    return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  };
  /** Draws, and gives the colour at each point as six hex digits. */
  const colors = (...points) => {
    const data = draw();
    return points.map(([x, y]) => Buffer.from(data.buffer, (y * canvas.width + x) * 4, 3).toString("hex"));
  };
  return { player, stage: player.stage, input: player.service(Input), canvas, renderer, draw, colors };
}

export function box(x, y, width, height, color = 0xff0000, type = Sprite) {
  const object = new type();
  object.graphics.beginFill(color);
  object.graphics.drawRect(0, 0, width, height);
  object.graphics.endFill();
  return Object.assign(object, { x, y });
}

/** Runs a document whose constructor calls `body` with itself and a function that logs. */
export async function runDocument(body, options = {}) {
  const log = [];
  const errors = [];
  class Document extends Sprite {
    constructor() {
      super();
      body(this, (entry) => log.push(entry));
    }
  }
  const status = await runHeadless(() => Document, { onError: (error) => errors.push(error), ...options });
  return { log, errors, status };
}

export function errorIdOf(action) {
  try {
    action();
  } catch (error) {
    return error.errorID;
  }
  return null;
}
