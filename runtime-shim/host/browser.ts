import { createPlayer, type Playing, type Program, type ProgramOptions, startProgram } from "../player/play.js";
import { withStatedOptions } from "../player/statedOptions.js";
import { BrowserHost, type BrowserHostOptions } from "./browser/BrowserHost.js";
import { driveFrames, driveTimers } from "./browser/drive.js";
import { listenToKeyboard } from "./browser/keyboard.js";
import { listenToPointer } from "./browser/pointer.js";
import { View } from "./browser/View.js";

export { BrowserHost };

export interface MountOptions extends ProgramOptions, BrowserHostOptions {
  /** Whether it takes the keyboard at once. By default it does when nothing else on the page has it. */
  autoFocus?: boolean;
}

/** Plays a document class in an element. It fills one that has a height, and otherwise takes the stage's size. */
export function mount(element: HTMLElement, documentClass: Program, given: MountOptions = {}): Playing {
  if (!element) throw new TypeError("mount() needs an element to play in.");
  const options = withStatedOptions(documentClass, given);
  const host = new BrowserHost(element, options);
  const player = createPlayer(host, options);
  const view = new View(player, element);
  listenToPointer(view);
  listenToKeyboard(view, host);
  if (options.autoFocus ?? document.activeElement === document.body) view.takeFocus();
  driveTimers(player);
  const ready = startProgram(player, documentClass, options.preloader).then(() => {
    if (!player.stopped) driveFrames(view);
  });
  return { player, ready, stop: () => player.stop() };
}
