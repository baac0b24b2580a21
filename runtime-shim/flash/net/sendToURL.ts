import { currentPlayer } from "../../player/current.js";
import { hostRequestOf } from "../../player/net/hostRequest.js";
import type { URLRequest } from "./URLRequest.js";

/** Sends a request and ignores the answer, or the lack of one. */
export function sendToURL(request: URLRequest): void {
  const player = currentPlayer();
  const aborter = new AbortController();
  const hangUp = (): void => aborter.abort();
  player.after(player.host.fetch({ ...hostRequestOf(request), signal: aborter.signal }), hangUp, hangUp);
}
