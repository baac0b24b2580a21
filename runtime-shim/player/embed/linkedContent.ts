import type { Sprite } from "../../flash/display/Sprite.js";

type Fill = (sprite: Sprite) => void;

const fills = new WeakMap<object, Fill>();

/** Says how a subclass of SpriteAsset or MovieClipLoaderAsset gets its children. */
export function linkContent(type: Function, fill: Fill): void {
  fills.set(type, fill);
}

export function addLinkedContent(sprite: Sprite, type: object): void {
  if (fills.has(type)) fills.get(type)(sprite);
  else if (type) addLinkedContent(sprite, Object.getPrototypeOf(type));
}
