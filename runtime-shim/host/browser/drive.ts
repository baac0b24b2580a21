import { FrameLoop } from "../../player/FrameLoop.js";
import { Input } from "../../player/input/Input.js";
import type { Player } from "../../player/Player.js";
import { StageRenderer } from "../../player/render/StageRenderer.js";
import type { View } from "./View.js";

/** A frame that falls due this many milliseconds after a refresh of the screen plays in that refresh. */
const LEEWAY = 3;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Plays frames at the stage's rate, in step with the screen, and draws after each. */
export function driveFrames(view: View): void {
  const { player } = view;
  const loop = player.service(FrameLoop);
  const { mouse } = player.service(Input);
  const renderer = new StageRenderer(player.stage, view.canvas);
  let lastFrame = performance.now();
  let wantsDraw = true;
  let request = 0;

  const playFrame = (): void => {
    loop.playFrame();
    mouse.refresh();
  };
  const draw = (): void => {
    loop.beforeDraw();
    wantsDraw = false;
    view.update();
    renderer.draw();
  };
  const refresh = (now: number): void => {
    request = requestAnimationFrame(refresh);
    const period = 1000 / player.stage.$frameRate;
    if (now + LEEWAY >= lastFrame + period) {
      // As in Flash, a program that falls behind slows down. It doesn't skip frames.
      lastFrame = Math.max(lastFrame + period, now - period);
      wantsDraw = true;
      player.run(playFrame);
    }
    if (wantsDraw) player.run(draw);
  };

  player.requestDraw = () => (wantsDraw = true);
  view.canvas.addEventListener("contextrestored", () => renderer.invalidate());
  player.onStop(() => cancelAnimationFrame(request));
  request = requestAnimationFrame(refresh);
  player.run(draw);
}

/** Runs the player's timers by one of the browser's. */
export function driveTimers(player: Player): void {
  let timeout: ReturnType<typeof setTimeout>;
  let armedFor = Infinity;

  const arm = (): void => {
    const due = player.timers.nextDue;
    if (due >= armedFor) return;
    clearTimeout(timeout);
    armedFor = due;
    timeout = setTimeout(fire, Math.min(Math.ceil(due - player.time), LONGEST_TIMEOUT));
  };
  const fire = (): void => {
    const now = player.time;
    while (player.timers.nextDue <= now) player.run(player.timers.takeNext().action);
    armedFor = Infinity;
    arm();
  };

  player.onScheduled = arm;
  player.onStop(() => clearTimeout(timeout));
  arm();
}
