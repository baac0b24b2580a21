import { activatePlayer } from "../../runtime-shim/player/current.js";
import { Player } from "../../runtime-shim/player/Player.js";
import { settingsFrom } from "../../runtime-shim/player/settings.js";

/** Storage in a Map, which fails while `broken` is set. */
export function fakeStorage() {
  const storage = {
    items: new Map(),
    broken: false,
    read: (key) => check() ?? storage.items.get(key) ?? null,
    write: (key, value) => check() ?? void storage.items.set(key, value),
    remove: (key) => check() ?? void storage.items.delete(key),
  };
  function check() {
    if (storage.broken) throw new Error("storage is unavailable");
  }
  return storage;
}

/**
 * Starts a player with no stage, whose clock moves only in `advance`. `pages` maps an address to its `{ status, pieces }`;
 * any other address gets no answer.
 */
export function fakePlayer({ pages = {}, storage = fakeStorage(), settings = {} } = {}) {
  let now = 0;
  const [requests, errors] = [[], []];
  const host = {
    headless: true,
    baseUrl: "https://game.test/play/",
    storage,
    now: () => now,
    reportError: (error) => errors.push(error),
    async fetch(request) {
      requests.push(request);
      const { status = 200, pieces } = pages[request.url.split("?")[0]];
      const body = pieces.map((piece) => new Uint8Array(Buffer.from(piece)));
      const length = Buffer.concat(body).length;
      return { url: request.url, status, headers: [], length, read: async () => body.shift() ?? null };
    },
  };
  const player = new Player(host, settingsFrom(settings));
  activatePlayer(player);

  async function advance(milliseconds = 0) {
    const end = now + milliseconds;
    for (;;) {
      while (player.inFlight.size > 0) await Promise.all(player.inFlight);
      if (player.timers.nextDue > end) break;
      const call = player.timers.takeNext();
      now = Math.max(now, call.due);
      player.run(call.action);
    }
    now = end;
  }
  return { player, requests, errors, advance };
}
