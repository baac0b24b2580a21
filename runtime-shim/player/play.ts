import { caught } from "../as3/errors/caught.js";
import { setTraceOutput } from "../as3/output.js";
import type { DisplayObject } from "../flash/display/DisplayObject.js";
import type { DisplayObjectContainer } from "../flash/display/DisplayObjectContainer.js";
import { createLoaderInfo, type LoaderInfo, SWF_TYPE } from "../flash/display/LoaderInfo.js";
import { Stage } from "../flash/display/Stage.js";
import { Event } from "../flash/events/Event.js";
import { ProgressEvent } from "../flash/events/ProgressEvent.js";
import { UncaughtErrorEvent } from "../flash/events/UncaughtErrorEvent.js";
import type { Host } from "../host/Host.js";
import { activatePlayer, currentPlayer } from "./current.js";
import { prepareEmbeddedAssets } from "./embeddedAssets.js";
import { FrameLoop } from "./FrameLoop.js";
import { link, signal } from "./list/children.js";
import { constructRoot } from "./list/rootUnderConstruction.js";
import { Player } from "./Player.js";
import { type PlayerSettings, settingsFrom } from "./settings.js";

/** It needn't be a display object. */
export type DocumentClass = new () => unknown;

/** What a program's module gives. A file of loose statements has no document class. */
export type LoadedProgram = DocumentClass | { documentClass?: DocumentClass; preloader?: DocumentClass };

/** Pass `import(...)` when the program's modules run code as they load, which needs the player to be there first. */
export type Program = LoadedProgram | Promise<LoadedProgram>;

export interface ProgramOptions extends Partial<PlayerSettings> {
  /** The class that `[Frame(factoryClass)]` names. It plays in the document class's place, and finds that by name. */
  preloader?: DocumentClass;
}

export interface PlayOptions extends ProgramOptions {
  host: Host;
}

export interface Playing {
  readonly player: Player;
  /** Resolves once the first frame has played. Rejects when an embedded asset can't be loaded. */
  readonly ready: Promise<void>;
  /** Ends the program, and frees its timers, listeners, downloads and sound. */
  stop(): void;
}

const SWF_VERSION = 43;
/** There is no SWF, but preloaders divide by its size. */
const NOMINAL_SIZE = 1000;

/** Starts a program and plays its first frame. The caller supplies later frames, timers, input and drawing. */
export function play(documentClass: Program, options: PlayOptions): Playing {
  const player = createPlayer(options.host, options);
  return { player, ready: startProgram(player, documentClass, options.preloader), stop: () => player.stop() };
}

/** A player with an empty stage, made the current one. */
export function createPlayer(host: Host, settings: Partial<PlayerSettings>): Player {
  const player = new Player(host, settingsFrom(settings));
  activatePlayer(null);
  player.stage = new Stage(player);
  player.stage.$loaderInfo = describeProgram(player, null);
  activatePlayer(player);
  setTraceOutput((line) => currentPlayer().host.trace(line));
  return player;
}

export async function startProgram(player: Player, program: Program, givenPreloader?: DocumentClass): Promise<void> {
  const loaded = await program;
  const { documentClass, preloader = givenPreloader } =
    typeof loaded === "function" ? { documentClass: loaded } : (loaded ?? {});
  await prepareEmbeddedAssets(player.host);
  const info = describeProgram(player, SWF_TYPE);
  if (preloader) info.$frameCount = 2;
  player.interceptError = errorInterceptor(info);
  const rootClass = preloader ?? documentClass;
  if (rootClass) player.run(() => constructRoot(rootClass, (root) => placeRoot(root, player.stage, info)));
  player.run(() => {
    if (info.$content?.$parent) {
      signal(info.$content, Event.ADDED, true);
      signal(info.$content, Event.ADDED_TO_STAGE);
    }
    player.service(FrameLoop).completeFrame();
    info.$dispatch(new Event(Event.INIT));
    info.$dispatch(new ProgressEvent(ProgressEvent.PROGRESS, false, false, info.$bytesTotal, info.$bytesTotal));
    info.$dispatch(new Event(Event.COMPLETE));
  });
}

function describeProgram({ url, settings }: Player, contentType: string): LoaderInfo {
  const { width, height, frameRate } = settings;
  const info = createLoaderInfo(url, null);
  info.$url = url;
  info.$facts = { contentType, width, height, frameRate, swfVersion: SWF_VERSION };
  info.$parameters = settings.parameters;
  info.$bytesLoaded = info.$bytesTotal = NOMINAL_SIZE;
  return info;
}

function placeRoot(root: DisplayObject, stage: Stage, info: LoaderInfo): void {
  root.$name = "root1";
  root.$loaderInfo = info;
  info.$content = stage.$loaderInfo.$content = stage.$document = root as DisplayObjectContainer;
  link(stage, root, 0);
}

/** Offers each uncaught error to `uncaughtErrorEvents`, but for those that its own listeners throw. */
function errorInterceptor({ $uncaughtErrorEvents: events }: LoaderInfo): (error: unknown) => boolean {
  let dispatching = false;
  return (error) => {
    if (dispatching || !events.$hasListener(UncaughtErrorEvent.UNCAUGHT_ERROR)) return false;
    dispatching = true;
    const unhandled = events.$dispatch(
      new UncaughtErrorEvent(UncaughtErrorEvent.UNCAUGHT_ERROR, true, true, caught(error)),
    );
    dispatching = false;
    return !unhandled;
  };
}
