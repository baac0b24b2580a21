import { convertUri } from "../codecs/uri.js";

export function decodeURI(uri: string = "undefined"): string {
  return convertUri(globalThis.decodeURI, uri);
}
