/** Runs in the browser. Each scene is a function that plays and draws one frame. */
import { Bitmap } from "../../../runtime-shim/flash/display/Bitmap.js";
import { BitmapData } from "../../../runtime-shim/flash/display/BitmapData.js";
import type { DisplayObject } from "../../../runtime-shim/flash/display/DisplayObject.js";
import { Shape } from "../../../runtime-shim/flash/display/Shape.js";
import { Sprite } from "../../../runtime-shim/flash/display/Sprite.js";
import { BrowserHost } from "../../../runtime-shim/host/browser.js";
import { FrameLoop } from "../../../runtime-shim/player/FrameLoop.js";
import { canvasOf } from "../../../runtime-shim/player/pixels/surfaceCanvas.js";
import { createPlayer } from "../../../runtime-shim/player/play.js";
import type { Player } from "../../../runtime-shim/player/Player.js";
import { StageRenderer } from "../../../runtime-shim/player/render/StageRenderer.js";

const WIDTH = 800;
const HEIGHT = 600;
const SIZE = 24;

interface Scene {
  context: CanvasRenderingContext2D;
  frame(): void;
}

class Mover {
  x: number;
  y: number;
  speedX: number;
  speedY: number;

  /** The same index gives the same path in every scene. */
  constructor(index: number) {
    this.x = (index * 37.3) % (WIDTH - SIZE);
    this.y = (index * 91.7) % (HEIGHT - SIZE);
    this.speedX = 1.1 + (index % 7) * 0.3;
    this.speedY = 0.9 + (index % 5) * 0.4;
  }

  step(): void {
    this.x += this.speedX;
    this.y += this.speedY;
    if (this.x < 0 || this.x > WIDTH - SIZE) this.speedX = -this.speedX;
    if (this.y < 0 || this.y > HEIGHT - SIZE) this.speedY = -this.speedY;
  }
}

function newContext(): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  return document.body.appendChild(canvas).getContext("2d", { alpha: false });
}

function newPlayer(): Player {
  return createPlayer(new BrowserHost(document.body), { width: WIDTH, height: HEIGHT });
}

function newImage(): BitmapData {
  const image = new BitmapData(SIZE, SIZE, true, 0);
  image.noise(1, 0, 255, 15);
  return image;
}

function byHand(count: number): Scene {
  newPlayer();
  const image = canvasOf(newImage().$surface);
  const context = newContext();
  const movers = Array.from({ length: count }, (_, index) => new Mover(index));
  const frame = (): void => {
    context.fillStyle = "#fff";
    context.fillRect(0, 0, WIDTH, HEIGHT);
    for (const mover of movers) {
      mover.step();
      context.drawImage(image, Math.round(mover.x), Math.round(mover.y));
    }
  };
  return { context, frame };
}

/** `count` objects on a stage, of which the first `moving` move in an enterFrame listener. */
function onStage(count: number, moving: number, create: (index: number) => DisplayObject): Scene {
  const player = newPlayer();
  const root = player.stage.addChild(new Sprite()) as Sprite;
  const movers = Array.from({ length: count }, (_, index) => new Mover(index));
  const objects = movers.map(({ x, y }, index) => root.addChild(Object.assign(create(index), { x, y })));
  root.addEventListener("enterFrame", () => {
    for (let index = 0; index < moving; index++) {
      const mover = movers[index];
      mover.step();
      objects[index].x = mover.x;
      objects[index].y = mover.y;
    }
  });
  const context = newContext();
  const loop = player.service(FrameLoop);
  const renderer = new StageRenderer(player.stage, context.canvas);
  const play = (): void => {
    loop.playFrame();
    renderer.draw();
  };
  return { context, frame: () => player.run(play) };
}

function bitmaps(count: number): Scene {
  const image = newImage();
  return onStage(count, count, () => new Bitmap(image));
}

function shape(index: number): Shape {
  const result = new Shape();
  result.graphics.lineStyle(2, 0);
  result.graphics.beginFill((index * 2654435761) & 0xffffff);
  if (index % 2) result.graphics.drawCircle(SIZE / 2, SIZE / 2, SIZE / 2);
  else result.graphics.drawRoundRect(0, 0, SIZE, SIZE, 8);
  return result;
}

const makers = {
  byHand: () => byHand(5000),
  bitmaps: () => bitmaps(5000),
  allShapes: () => onStage(2000, 2000, shape),
  oneShape: () => onStage(2000, 1, shape),
  mixed: () => {
    const image = newImage();
    return onStage(100, 100, (index) => (index % 4 ? new Bitmap(image) : shape(index)));
  },
};

export type SceneName = keyof typeof makers;

/** Mean milliseconds a frame: until the canvas has its commands, and until it has its pixels. */
export interface FrameTime {
  script: number;
  total: number;
}

const scenes = new Map<SceneName, Scene>();

export function playFrames(name: SceneName, frames: number): FrameTime {
  if (!scenes.has(name)) scenes.set(name, makers[name]());
  const { frame, context } = scenes.get(name);
  let script = 0;
  const start = performance.now();
  for (let index = 0; index < frames; index++) {
    const before = performance.now();
    frame();
    script += performance.now() - before;
    // A canvas puts off drawing until its pixels are needed.
    context.getImageData(0, 0, 1, 1);
  }
  return { script: script / frames, total: (performance.now() - start) / frames };
}
