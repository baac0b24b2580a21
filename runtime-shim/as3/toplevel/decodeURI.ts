import { textArgument } from "../builtins/textArgument.js";
import { convertUri } from "../codecs/uri.js";

export function decodeURI(uri: string = "undefined"): string {
  return convertUri(globalThis.decodeURI, textArgument(arguments, uri));
}
