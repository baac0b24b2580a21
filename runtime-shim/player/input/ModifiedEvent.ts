import { Event } from "../../flash/events/Event.js";
import { activePlayer } from "../current.js";

/** What the events of the keyboard and of pointers share. */
export class ModifiedEvent extends Event {
  $ctrlKey = false;
  $altKey = false;
  $shiftKey = false;

  get ctrlKey(): boolean {
    return this.$ctrlKey;
  }

  set ctrlKey(value: boolean) {
    this.$ctrlKey = !!value;
  }

  get altKey(): boolean {
    return this.$altKey;
  }

  set altKey(value: boolean) {
    this.$altKey = !!value;
  }

  get shiftKey(): boolean {
    return this.$shiftKey;
  }

  set shiftKey(value: boolean) {
    this.$shiftKey = !!value;
  }

  updateAfterEvent(): void {
    activePlayer()?.requestDraw?.();
  }
}
