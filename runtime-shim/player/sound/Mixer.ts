import { SoundTransform } from "../../flash/media/SoundTransform.js";
import type { Player } from "../Player.js";
import { Router } from "./Router.js";
import type { Voice } from "./Voice.js";

const CHANNEL_LIMIT = 32;
const GESTURES = ["pointerdown", "pointerup", "keydown"];

/**
 * The sounds that one program is playing. They keep time by the player's clock whether or not they can be heard, and a
 * browser lets them be heard from the first gesture on.
 */
export class Mixer {
  readonly player: Player;
  transform = new SoundTransform();
  /** Null while there is no output. */
  master: Router = null;

  private readonly voices = new Set<Voice>();
  private context: AudioContext = null;

  constructor(player: Player) {
    this.player = player;
    if (player.host.headless || typeof AudioContext === "undefined") return;
    const wake = (): void => this.wake();
    for (const type of GESTURES) addEventListener(type, wake, true);
    player.onStop(() => {
      for (const type of GESTURES) removeEventListener(type, wake, true);
      void this.context?.close();
    });
    if (navigator.userActivation?.hasBeenActive) this.wake();
  }

  /** The voices that are playing. One that nobody waits for is found to have ended only here. */
  playing(): Voice[] {
    for (const voice of this.voices) if (voice.hasEnded) voice.release();
    return [...this.voices];
  }

  get hasRoom(): boolean {
    return this.playing().length < CHANNEL_LIMIT;
  }

  add(voice: Voice): void {
    this.voices.add(voice);
  }

  remove(voice: Voice): void {
    this.voices.delete(voice);
  }

  setTransform(transform: SoundTransform): void {
    this.transform = transform;
    this.master?.apply(transform);
  }

  private wake(): void {
    if (this.context) return void (this.context.state === "running" || this.context.resume());
    const context = (this.context = new AudioContext());
    const connect = (): void => {
      if (context.state !== "running" || this.master) return;
      this.master = new Router(context.destination, this.transform);
      for (const voice of this.playing()) voice.connect();
    };
    context.addEventListener("statechange", connect);
    connect();
  }
}
