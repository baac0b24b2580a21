import type { Class } from "../../as3/toplevel/Class.js";
import { bitmapDataOf } from "../../flash/display/BitmapData.js";
import { Shape } from "../../flash/display/Shape.js";
import { Rectangle } from "../../flash/geom/Rectangle.js";
import { SpriteAsset } from "../../mx/core/SpriteAsset.js";
import { assetClass } from "./assetClass.js";
import { embeddedImage } from "./bitmaps.js";
import { linkContent } from "./linkedContent.js";

export interface BitmapSpriteOptions {
  scaleGrid?: [left: number, top: number, right: number, bottom: number];
  smoothing?: boolean;
}

/** Fills a subclass of SpriteAsset with an image, cut along its scale grid so that each piece stretches on its own. */
export function linkBitmapSprite(type: Class, url: URL, { scaleGrid, smoothing }: BitmapSpriteOptions = {}): Class {
  const image = embeddedImage(url);
  linkContent(type, (sprite) => {
    const bitmapData = bitmapDataOf(image());
    const xs = [0, ...(scaleGrid ? [scaleGrid[0], scaleGrid[2]] : []), bitmapData.width];
    const ys = [0, ...(scaleGrid ? [scaleGrid[1], scaleGrid[3]] : []), bitmapData.height];
    const shape = new Shape();
    for (let row = 1; row < ys.length; row++) {
      for (let column = 1; column < xs.length; column++) {
        shape.graphics.beginBitmapFill(bitmapData, null, false, !!smoothing);
        shape.graphics.drawRect(xs[column - 1], ys[row - 1], xs[column] - xs[column - 1], ys[row] - ys[row - 1]);
        shape.graphics.endFill();
      }
    }
    sprite.addChild(shape);
    if (scaleGrid) sprite.scale9Grid = new Rectangle(xs[1], ys[1], xs[2] - xs[1], ys[2] - ys[1]);
  });
  return type;
}

export function embedBitmapSprite(name: string, url: URL, options?: BitmapSpriteOptions): Class {
  return linkBitmapSprite(assetClass(SpriteAsset, name), url, options);
}
