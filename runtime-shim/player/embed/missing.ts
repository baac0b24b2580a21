import { throwNotProvided } from "../../as3/errors/notProvided.js";
import type { Class } from "../../as3/toplevel/Class.js";
import { SpriteAsset } from "../../mx/core/SpriteAsset.js";
import { assetClass } from "./assetClass.js";
import { linkContent } from "./linkedContent.js";

/** For a file that mxmlc converts and we don't, such as an SVG. Making an instance throws. */
export function embedMissing(name: string, { source }: { source: string }): Class {
  const type = assetClass(SpriteAsset, name);
  linkContent(type, () => throwNotProvided(`[Embed] of ${source}`));
  return type;
}
