export { mount, type MountOptions } from "../host/browser.js";
export type { Host } from "../host/Host.js";
export { prepareBeforeStart } from "./embeddedAssets.js";
export { type DocumentClass, play, type Playing, type PlayOptions, type Program, type ProgramOptions } from "./play.js";
export type { PlayerSettings } from "./settings.js";
