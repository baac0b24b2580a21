import { FrameLoop } from "../player/FrameLoop.js";
import { Input } from "../player/input/Input.js";
import { type RecordedInput, Replay } from "../player/input/replay.js";
import { createPlayer, type DocumentClass, type Program, type ProgramOptions, startProgram } from "../player/play.js";
import type { Player } from "../player/Player.js";
import { withStatedOptions } from "../player/statedOptions.js";
import type { HostScreen } from "./Host.js";
import { NodeHost, type NodeHostOptions } from "./node/NodeHost.js";
import { VirtualClock } from "./node/VirtualClock.js";

export type { RecordedInput };

export interface DeviceFont {
  path: string;
  family: string;
  bold?: boolean;
  italic?: boolean;
}

export interface HeadlessOptions extends ProgramOptions, Omit<NodeHostOptions, "onCommand"> {
  /** How many frames to play. Without it, the program runs until nothing is pending. */
  frames?: number;
  /** Where to save the last frame as a PNG. */
  screenshot?: string;
  /** Events to replay, or the path of a JSON file of them. */
  input?: readonly RecordedInput[] | string;
  /** The window that shows the stage, in device pixels. By default it is the stage's own size. */
  viewport?: HostScreen;
  /** Takes each `fscommand`, and a function that saves the stage as it is then. */
  onCommand?(command: string, args: string, screenshot: (path: string) => void): void;
  /** Font files that device text can use, as if they were installed. */
  fonts?: readonly DeviceFont[];
}

/** Node gets a turn this often, to write output and to hear signals. */
const FRAMES_PER_TURN = 256;

/**
 * Runs a program under Node on a virtual clock. It is a document class, or a function that loads one, which is called
 * once there is a player, since a module may run code.
 * Resolves to 1 after an uncaught error, to the argument of `System.exit`, or to 0.
 */
export async function runHeadless(
  program: (() => Program) | DocumentClass,
  given: HeadlessOptions = {},
): Promise<number> {
  // A class, unlike a function, has a `prototype` that can't be replaced.
  const isClass = Object.getOwnPropertyDescriptor(program, "prototype")?.writable === false;
  const load = isClass ? () => program as DocumentClass : (program as () => Program);
  const options = isClass ? withStatedOptions(load(), given) : given;
  const replay = new Replay(typeof options.input === "string" ? readInput(options.input) : (options.input ?? []));
  const clock = new VirtualClock(options.frames === undefined);
  const draws = options.screenshot || options.onCommand;
  const { saveScreenshot } = draws ? await import("./node/screenshot.js") : {};
  const onCommand = (command: string, args: string): void =>
    options.onCommand?.(command, args, (path) => saveScreenshot(player, path));
  const host = new NodeHost(clock, { ...options, onCommand });
  const player = createPlayer(host, options);
  try {
    if (options.viewport) {
      const { width, height, pixelRatio } = options.viewport;
      player.stage.$setViewport(width / pixelRatio, height / pixelRatio, pixelRatio);
    }
    if (options.fonts?.length > 0) await installFonts(options.fonts);
    if (await start(player, load, options.preloader)) await playFrames(player, clock, replay, options.frames);
    if (options.screenshot) saveScreenshot(player, options.screenshot);
  } finally {
    player.stop();
  }
  return host.errorCount > 0 ? 1 : player.exitCode;
}

async function installFonts(fonts: readonly DeviceFont[]): Promise<void> {
  const { installDeviceFont } = await import("../player/text/fontRegistry.js");
  for (const { path, family, bold = false, italic = false } of fonts)
    installDeviceFont({ name: family, bold, italic }, process.getBuiltinModule("node:fs").readFileSync(path));
}

function readInput(path: string): RecordedInput[] {
  // A decoder drops the byte-order mark that Windows editors write.
  return JSON.parse(new TextDecoder().decode(process.getBuiltinModule("node:fs").readFileSync(path)));
}

async function start(player: Player, load: () => Program, preloader?: DocumentClass): Promise<boolean> {
  try {
    await startProgram(player, load(), preloader);
    return true;
  } catch (error) {
    player.host.reportError(error);
    return false;
  }
}

/** Each round is a frame, then what falls due before the next, then its input. Starting played the first frame. */
async function playFrames(player: Player, clock: VirtualClock, replay: Replay, frames?: number): Promise<void> {
  const loop = player.service(FrameLoop);
  const { mouse } = player.service(Input);
  const playFrame = (): void => {
    loop.playFrame();
    mouse.refresh();
  };
  const beforeDraw = (): void => loop.beforeDraw();
  const isPending = (): boolean =>
    player.inFlight.size > 0 || player.timers.nextDue < Infinity || loop.hasWork || !replay.finished;
  const origin = player.startTime;

  for (let frame = 1; !player.stopped; frame++) {
    const end = player.time + 1000 / player.stage.$frameRate;
    if (frame > 1) player.run(playFrame);
    for (;;) {
      while (player.inFlight.size > 0 && !player.stopped) await Promise.race(player.inFlight);
      if (player.timers.nextDue > end) break;
      const call = player.timers.takeNext();
      clock.advanceTo(origin + call.due);
      player.run(call.action);
    }
    clock.advanceTo(origin + end);
    replay.playFrame(player);
    player.run(beforeDraw);
    if (frames === undefined ? !isPending() : frame >= frames) return;
    if (frame % FRAMES_PER_TURN === 0) await new Promise(setImmediate);
  }
}
