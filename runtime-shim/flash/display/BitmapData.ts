import { declareClass } from "../../as3/classes/declareClass.js";
import { definitions } from "../../as3/classes/definitions.js";
import { throwError } from "../../as3/errors/flashError.js";
import { required } from "../../player/arguments.js";
import type { int } from "../../as3/toplevel/int.js";
import { uint } from "../../as3/toplevel/uint.js";
import type { Vector } from "../../as3/toplevel/Vector.js";
import type { ASObject } from "../../as3/types.js";
import { vectorOf, vectorType } from "../../as3/vectors/vectorType.js";
import { applyFilter, filteredRegion } from "../../player/pixels/applyFilter.js";
import {
  applyThreshold,
  copyChannel,
  mapPalette,
  mergeChannels,
  THRESHOLD_TESTS,
} from "../../player/pixels/channels.js";
import { isNeutral, transformColors } from "../../player/pixels/colorTransform.js";
import { copyRegion, copyThroughMask, fillRegion, overlayRegion } from "../../player/pixels/copyPixels.js";
import { dissolve } from "../../player/pixels/dissolve.js";
import { drawSource } from "../../player/pixels/drawSource.js";
import { floodFill } from "../../player/pixels/floodFill.js";
import type { ImageEncoder } from "../../player/pixels/ImageEncoder.js";
import { linkedImage } from "../../player/pixels/linkedImages.js";
import { fillWithNoise } from "../../player/pixels/noise.js";
import { fillWithPerlinNoise } from "../../player/pixels/perlinNoise.js";
import { argbOf, OPAQUE, pixelOf, premultiply, swapRedAndBlue, unmultiply } from "../../player/pixels/pixel.js";
import { colorBounds, differenceOf, histogramOf, hitsRegion, hitsSurface } from "../../player/pixels/queries.js";
import {
  clipRegion,
  clipTransfer,
  cropped,
  forEachIndex,
  type Region,
  type Transfer,
  wholePixels,
} from "../../player/pixels/region.js";
import { Surface } from "../../player/pixels/Surface.js";
import type { BitmapFilter } from "../filters/BitmapFilter.js";
import type { ColorTransform } from "../geom/ColorTransform.js";
import type { Matrix } from "../geom/Matrix.js";
import { Point } from "../geom/Point.js";
import { Rectangle } from "../geom/Rectangle.js";
import { ByteArray } from "../utils/ByteArray.js";
import type { Bitmap } from "./Bitmap.js";
import type { DisplayObject } from "./DisplayObject.js";
import { IBitmapDrawable } from "./IBitmapDrawable.js";

/** Flash can't address more than 2 GB of pixels. */
const MOST_PIXELS = 2 ** 29 - 1;

/**
 * @partial drawWithQuality: draws as `draw` does, whatever the quality
 * @partial pixelDissolve: reaches the pixels in another order than Flash did
 */
export class BitmapData implements IBitmapDrawable {
  /** Null once disposed. */
  $surface: Surface = null;

  constructor(width: int, height: int, transparent: boolean = true, fillColor: uint = 0xffffffff) {
    this.$surface = linkedImage(new.target);
    if (arguments.length > 0) this.$construct(width, height, transparent, fillColor);
  }

  $construct(width: int, height: int, transparent: boolean = true, fillColor: uint = 0xffffffff): void {
    if (this.$surface) return;
    width |= 0;
    height |= 0;
    if (width <= 0 || height <= 0 || width * height > MOST_PIXELS) throwError(2015);
    this.$surface = new Surface(width, height, !!transparent);
    const pixel = pixelOf(fillColor, !!transparent);
    if (pixel !== 0) this.$surface.pixels.fill(pixel);
  }

  get width(): int {
    return surfaceOf(this).width;
  }

  get height(): int {
    return surfaceOf(this).height;
  }

  get transparent(): boolean {
    return surfaceOf(this).transparent;
  }

  get rect(): Rectangle {
    return rectangleOf(surfaceOf(this).bounds);
  }

  clone(): BitmapData {
    return bitmapDataOf(surfaceOf(this).clone());
  }

  dispose(): void {
    this.$surface?.changed();
    this.$surface = null;
  }

  /** Changes reach the screen once a frame in any case, so there is nothing to hold back. */
  lock(): void {
    surfaceOf(this);
  }

  unlock(_changeRect: Rectangle = null): void {
    surfaceOf(this);
  }

  getPixel(x: int, y: int): uint {
    const surface = surfaceOf(this);
    const index = surface.indexAt(x, y);
    if (index < 0) return 0;
    const pixel = surface.pixels[index];
    return swapRedAndBlue(surface.transparent ? unmultiply(pixel) : pixel) & 0xffffff;
  }

  getPixel32(x: int, y: int): uint {
    return colorAt(surfaceOf(this), x, y);
  }

  setPixel(x: int, y: int, color: uint): void {
    const surface = surfaceOf(this);
    const index = surface.indexAt(x, y);
    if (index < 0) return;
    const { pixels } = surface;
    const straight = swapRedAndBlue(color & 0xffffff);
    pixels[index] = surface.transparent ? premultiply((pixels[index] & OPAQUE) | straight) : straight | OPAQUE;
    surface.changed();
  }

  setPixel32(x: int, y: int, color: uint): void {
    paintAt(surfaceOf(this), x, y, color);
  }

  getPixels(rect: Rectangle): ByteArray {
    const bytes = new ByteArray();
    this.copyPixelsToByteArray(rect, bytes);
    return bytes;
  }

  copyPixelsToByteArray(rect: Rectangle, data: ByteArray): void {
    const surface = surfaceOf(this);
    const region = regionOf(surface, rect);
    required(data, "data");
    forEachIndex(surface, region, (index) => data.writeUnsignedInt(argbOf(surface.pixels[index])));
  }

  setPixels(rect: Rectangle, inputByteArray: ByteArray): void {
    const surface = surfaceOf(this);
    const region = regionOf(surface, rect);
    required(inputByteArray, "inputByteArray");
    paintEach(surface, region, () => inputByteArray.readInt());
  }

  getVector(rect: Rectangle): Vector<uint> {
    const surface = surfaceOf(this);
    const colors: uint[] = [];
    forEachIndex(surface, regionOf(surface, rect), (index) => colors.push(argbOf(surface.pixels[index])));
    return vectorOf(uint, colors);
  }

  setVector(rect: Rectangle, inputVector: Vector<uint>): void {
    const surface = surfaceOf(this);
    const region = regionOf(surface, rect);
    // The misspelling is Flash's.
    if (required(inputVector, "imputVector").length < region.width * region.height) throwError(2006);
    let next = 0;
    paintEach(surface, region, () => inputVector[next++]);
  }

  fillRect(rect: Rectangle, color: uint): void {
    const surface = surfaceOf(this);
    fillRegion(surface, regionOf(surface, rect), pixelOf(color, surface.transparent));
  }

  floodFill(x: int, y: int, color: uint): void {
    const surface = surfaceOf(this);
    floodFill(surface, x | 0, y | 0, pixelOf(color, surface.transparent));
  }

  scroll(x: int, y: int): void {
    const surface = surfaceOf(this);
    copyRegion(surface, surface, clipTransfer(surface, surface, surface.bounds, { x, y }));
  }

  copyPixels(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    alphaBitmapData: BitmapData = null,
    alphaPoint: Point = null,
    mergeAlpha: boolean = false,
  ): void {
    const transfer = transferOf(this, sourceBitmapData, sourceRect, destPoint);
    if (transfer.width === 0) return;
    const target = this.$surface;
    const source = sourceBitmapData.$surface;
    const merge = mergeAlpha || !target.transparent;
    if (alphaBitmapData && surfaceOf(alphaBitmapData).transparent) {
      const corner = wholePixels(sourceRect);
      const origin = {
        x: (alphaPoint?.x | 0) + transfer.sourceX - corner.x,
        y: (alphaPoint?.y | 0) + transfer.sourceY - corner.y,
      };
      copyThroughMask(target, source, transfer, alphaBitmapData.$surface, origin, merge);
    } else if (merge && source.transparent) overlayRegion(target, source, transfer);
    else copyRegion(target, source, transfer);
  }

  copyChannel(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    sourceChannel: uint,
    destChannel: uint,
  ): void {
    const transfer = transferOf(this, sourceBitmapData, sourceRect, destPoint);
    copyChannel(this.$surface, sourceBitmapData.$surface, transfer, sourceChannel, destChannel);
  }

  merge(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    redMultiplier: uint,
    greenMultiplier: uint,
    blueMultiplier: uint,
    alphaMultiplier: uint,
  ): void {
    const transfer = transferOf(this, sourceBitmapData, sourceRect, destPoint);
    mergeChannels(this.$surface, sourceBitmapData.$surface, transfer, [
      redMultiplier,
      greenMultiplier,
      blueMultiplier,
      alphaMultiplier,
    ]);
  }

  paletteMap(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    redArray: any[] = null,
    greenArray: any[] = null,
    blueArray: any[] = null,
    alphaArray: any[] = null,
  ): void {
    const transfer = transferOf(this, sourceBitmapData, sourceRect, destPoint);
    mapPalette(this.$surface, sourceBitmapData.$surface, transfer, [redArray, greenArray, blueArray, alphaArray]);
  }

  threshold(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    operation: string,
    threshold: uint,
    color: uint = 0,
    mask: uint = 0xffffffff,
    copySource: boolean = false,
  ): uint {
    const transfer = transferOf(this, sourceBitmapData, sourceRect, destPoint);
    const compare = THRESHOLD_TESTS.get(required(operation, "operationStr")) ?? throwError(2005, 3, "Operation");
    const limit = (threshold & mask) >>> 0;
    const test = (value: number): boolean => compare((value & mask) >>> 0, limit);
    return applyThreshold(this.$surface, sourceBitmapData.$surface, transfer, test, color, copySource);
  }

  pixelDissolve(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    randomSeed: int = 0,
    numPixels: int = 0,
    fillColor: uint = 0,
  ): int {
    const transfer = transferOf(this, sourceBitmapData, sourceRect, destPoint);
    if (numPixels < 0) throwError(2027, "numPixels", numPixels);
    const fill = pixelOf(fillColor, this.$surface.transparent);
    return dissolve(this.$surface, sourceBitmapData.$surface, transfer, randomSeed, numPixels, fill);
  }

  colorTransform(rect: Rectangle, colorTransform: ColorTransform): void {
    const surface = surfaceOf(this);
    const region = regionOf(surface, rect);
    if (!isNeutral(required(colorTransform, "colorTransform"))) transformColors(surface, region, colorTransform);
  }

  noise(randomSeed: int, low: uint = 0, high: uint = 255, channelOptions: uint = 7, grayScale: boolean = false): void {
    fillWithNoise(surfaceOf(this), randomSeed | 0, low, high, channelOptions, grayScale);
  }

  perlinNoise(
    baseX: number,
    baseY: number,
    numOctaves: uint,
    randomSeed: int,
    stitch: boolean,
    fractalNoise: boolean,
    channelOptions: uint = 7,
    grayScale: boolean = false,
    offsets: any[] = null,
  ): void {
    fillWithPerlinNoise(surfaceOf(this), {
      baseX,
      baseY,
      octaves: numOctaves >>> 0,
      seed: randomSeed | 0,
      stitch,
      fractal: fractalNoise,
      channels: channelOptions,
      gray: grayScale,
      offsets: offsets ?? [],
    });
  }

  applyFilter(sourceBitmapData: BitmapData, sourceRect: Rectangle, destPoint: Point, filter: BitmapFilter): void {
    transferOf(this, sourceBitmapData, sourceRect, destPoint);
    applyFilter(this.$surface, sourceBitmapData.$surface, sourceRect, destPoint, required(filter, "filter"));
  }

  generateFilterRect(sourceRect: Rectangle, filter: BitmapFilter): Rectangle {
    surfaceOf(this);
    return rectangleOf(filteredRegion(wholePixels(required(sourceRect, "sourceRect")), required(filter, "filter")));
  }

  draw(
    source: IBitmapDrawable,
    matrix: Matrix = null,
    colorTransform: ColorTransform = null,
    blendMode: string = null,
    clipRect: Rectangle = null,
    smoothing: boolean = false,
  ): void {
    const surface = surfaceOf(this);
    if (source == null) throwError(2005, 0, "IBitmapDrawable");
    const drawn = source instanceof BitmapData ? surfaceOf(source) : (source as DisplayObject);
    drawSource(
      surface,
      drawn,
      matrix,
      colorTransform,
      blendMode,
      clipRect ? clipRegion(surface, clipRect) : surface.bounds,
      smoothing,
    );
  }

  drawWithQuality(
    source: IBitmapDrawable,
    matrix: Matrix = null,
    colorTransform: ColorTransform = null,
    blendMode: string = null,
    clipRect: Rectangle = null,
    smoothing: boolean = false,
    _quality: string = null,
  ): void {
    BitmapData.prototype.draw.call(this, source, matrix, colorTransform, blendMode, clipRect, smoothing);
  }

  hitTest(
    firstPoint: Point,
    firstAlphaThreshold: uint,
    secondObject: ASObject,
    secondBitmapDataPoint: Point = null,
    secondAlphaThreshold: uint = 1,
  ): boolean {
    const surface = surfaceOf(this);
    const left = required(firstPoint, "firstPoint").x | 0;
    const top = firstPoint.y | 0;
    if (secondObject instanceof Point || secondObject instanceof Rectangle) {
      const { x, y, width = 1, height = 1 } = secondObject as Region;
      const region = { x: (x | 0) - left, y: (y | 0) - top, width: width | 0, height: height | 0 };
      return hitsRegion(surface, Math.max(firstAlphaThreshold, secondObject instanceof Point ? 1 : 0), region);
    }
    const other = isBitmap(secondObject) ? secondObject.bitmapData : secondObject;
    if (!(other instanceof BitmapData)) throwError(2005, 0, "BitmapData");
    const { x, y } = required(secondBitmapDataPoint, "secondBitmapDataPoint");
    return hitsSurface(surface, firstAlphaThreshold, surfaceOf(other), secondAlphaThreshold, {
      x: (x | 0) - left,
      y: (y | 0) - top,
    });
  }

  getColorBoundsRect(mask: uint, color: uint, findColor: boolean = true): Rectangle {
    return rectangleOf(colorBounds(surfaceOf(this), mask, color, !!findColor));
  }

  histogram(hRect: Rectangle = null): Vector<Vector<number>> {
    const surface = surfaceOf(this);
    const channels = histogramOf(surface, clipRegion(surface, hRect ?? surface.bounds));
    return vectorOf(
      vectorType(Number),
      channels.map((counts) => vectorOf(Number, counts)),
    );
  }

  compare(otherBitmapData: BitmapData): ASObject {
    const surface = surfaceOf(this);
    const other = surfaceOf(required(otherBitmapData, "otherBitmapData"));
    if (surface.width !== other.width) return -3;
    if (surface.height !== other.height) return -4;
    const difference = differenceOf(surface, other);
    return difference ? bitmapDataOf(difference) : 0;
  }

  encode(rect: Rectangle, compressor: ASObject, byteArray: ByteArray = null): ByteArray {
    const surface = surfaceOf(this);
    const region = regionOf(surface, rect);
    const encoder: ImageEncoder = required(compressor, "compressor");
    if (!encoder.$encode) throwError(2004);
    if (region.width === 0) throwError(2006);
    const output = byteArray ?? new ByteArray();
    output.$write(encoder.$encode(cropped(surface, region)));
    return output;
  }

  static {
    declareClass(this, "flash.display::BitmapData", { interfaces: [IBitmapDrawable] });
  }
}

/** A BitmapData that takes the surface as its own. */
export function bitmapDataOf(surface: Surface): BitmapData {
  const bitmapData: BitmapData = Reflect.construct(BitmapData, []);
  bitmapData.$surface = surface;
  return bitmapData;
}

function surfaceOf(bitmapData: BitmapData): Surface {
  return bitmapData.$surface ?? throwError(2015);
}

function regionOf(surface: Surface, rect: Rectangle): Region {
  return clipRegion(surface, required(rect, "rect"));
}

/** Checks the arguments that the copying methods share. */
function transferOf(target: BitmapData, source: BitmapData, sourceRect: Rectangle, destPoint: Point): Transfer {
  return clipTransfer(
    surfaceOf(target),
    surfaceOf(required(source, "sourceBitmapData")),
    required(sourceRect, "sourceRect"),
    required(destPoint, "destPoint"),
  );
}

function rectangleOf({ x, y, width, height }: Region): Rectangle {
  return new Rectangle(x, y, width, height);
}

function colorAt(surface: Surface, x: number, y: number): number {
  const index = surface.indexAt(x, y);
  return index < 0 ? 0 : argbOf(surface.pixels[index]);
}

function paintAt(surface: Surface, x: number, y: number, argb: number): void {
  const index = surface.indexAt(x, y);
  if (index < 0) return;
  surface.pixels[index] = pixelOf(argb, surface.transparent);
  surface.changed();
}

/** What was painted stays when `nextColor` throws. */
function paintEach(surface: Surface, region: Region, nextColor: () => number): void {
  surface.changed();
  forEachIndex(surface, region, (index) => (surface.pixels[index] = pixelOf(nextColor(), surface.transparent)));
}

/** Looks the class up by name, since Bitmap imports this module. */
function isBitmap(value: unknown): value is Bitmap {
  const type = definitions.get("flash.display::Bitmap")?.() as Function;
  return type !== undefined && value instanceof type;
}
