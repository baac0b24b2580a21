import { convertUri } from "../codecs/uri.js";

export function encodeURI(uri: string = "undefined"): string {
  return convertUri(globalThis.encodeURI, uri);
}
