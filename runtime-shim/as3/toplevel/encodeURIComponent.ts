import { textArgument } from "../builtins/textArgument.js";
import { convertUri } from "../codecs/uri.js";

export function encodeURIComponent(uri: string = "undefined"): string {
  return convertUri(globalThis.encodeURIComponent, textArgument(arguments, uri));
}
