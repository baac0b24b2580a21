import { textArgument } from "../builtins/textArgument.js";
import { convertUri } from "../codecs/uri.js";

export function encodeURI(uri: string = "undefined"): string {
  return convertUri(globalThis.encodeURI, textArgument(arguments, uri));
}
