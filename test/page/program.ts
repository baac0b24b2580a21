// What the browser tests drive: the classes that need a page, on a player with no stage.
import { activatePlayer } from "../../runtime-shim/player/current.js";
import { Player } from "../../runtime-shim/player/Player.js";
import { settingsFrom } from "../../runtime-shim/player/settings.js";

export { ExternalInterface } from "../../runtime-shim/flash/external/ExternalInterface.js";
export { Sound } from "../../runtime-shim/flash/media/Sound.js";
export { SoundTransform } from "../../runtime-shim/flash/media/SoundTransform.js";
export { FileReference } from "../../runtime-shim/flash/net/FileReference.js";
export { navigateToURL } from "../../runtime-shim/flash/net/navigateToURL.js";
export { URLRequest } from "../../runtime-shim/flash/net/URLRequest.js";
export { ByteArray } from "../../runtime-shim/flash/utils/ByteArray.js";

const host = {
  headless: false,
  baseUrl: location.href,
  element: document.getElementById("game"),
  now: () => performance.now(),
  reportError,
};
const player = new Player(host, settingsFrom({}));
activatePlayer(player);
setInterval(() => {
  while (player.timers.nextDue <= player.time) player.run(player.timers.takeNext().action);
}, 5);

// Listens in on whatever is connected to the speakers.
let meters = [];
const { connect } = AudioNode.prototype;
AudioNode.prototype.connect = function (target, ...rest) {
  if (target instanceof AudioDestinationNode) {
    const splitter = connect.call(this, new ChannelSplitterNode(this.context));
    meters = [0, 1].map((side) => connect.call(splitter, new AnalyserNode(this.context), side));
  }
  return connect.call(this, target, ...rest);
};

/** The latest sample at each speaker, in percent. */
export function levels() {
  const sample = new Float32Array(1);
  return meters.map((meter) => (meter.getFloatTimeDomainData(sample), Math.round(sample[0] * 100))).join();
}
