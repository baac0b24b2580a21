import { textArgument } from "../builtins/textArgument.js";
import { convertUri } from "../codecs/uri.js";

export function decodeURIComponent(uri: string = "undefined"): string {
  return convertUri(globalThis.decodeURIComponent, textArgument(arguments, uri));
}
