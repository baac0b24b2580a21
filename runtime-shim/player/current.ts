import type { Player } from "./Player.js";

let active: Player = null;

/** The player whose code is running, or that ran last; null when no program was started. */
export function activePlayer(): Player | null {
  return active;
}

/** As `activePlayer`, for what can't work without one. Call it when the program calls you, and keep the result. */
export function currentPlayer(): Player {
  if (!active) throw new Error("No program is playing. Start one with mount(), play() or runHeadless().");
  return active;
}

/** Returns the player that was active before. */
export function activatePlayer(player: Player | null): Player | null {
  const earlier = active;
  active = player;
  return earlier;
}
