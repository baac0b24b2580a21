import { declareClass } from "../../as3/classes/declareClass.js";
import { flashError } from "../../as3/errors/flashError.js";
import type { ASObject } from "../../as3/types.js";
import { Affine } from "../../player/Affine.js";
import { notConstructible, oneOf, required } from "../../player/arguments.js";
import { activePlayer } from "../../player/current.js";
import {
  boundsInParent,
  fromRectangle,
  rectangleIn,
  toRectangle,
  worldBounds,
  worldMatrix,
} from "../../player/list/geometry.js";
import { DisplayNode, mapPoint } from "../../player/list/DisplayNode.js";
import { Probe } from "../../player/list/hitTest.js";
import { projectedMatrix } from "../../player/list/perspective.js";
import { placeIfRoot } from "../../player/list/rootUnderConstruction.js";
import { setScrollRect } from "../../player/list/scrolling.js";
import { roundToTwips, toFixed8, truncateToTwips } from "../../player/units.js";
import type { AccessibilityProperties } from "../accessibility/AccessibilityProperties.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { BitmapFilter } from "../filters/BitmapFilter.js";
import { Point } from "../geom/Point.js";
import type { Rectangle } from "../geom/Rectangle.js";
import { Transform } from "../geom/Transform.js";
import { Vector3D } from "../geom/Vector3D.js";
import type { DisplayObjectContainer } from "./DisplayObjectContainer.js";
import { IBitmapDrawable } from "./IBitmapDrawable.js";
import type { LoaderInfo } from "./LoaderInfo.js";
import type { Stage } from "./Stage.js";

const BLEND_MODES =
  "normal layer multiply screen lighten darken difference add subtract invert alpha erase overlay hardlight shader".split(
    " ",
  );

/**
 * @missing blendShader, cacheAsBitmapMatrix
 * @partial z: each object is projected on its own, so depths don't add up under a turned parent
 * @partial rotationX: the object is foreshortened, but its edges don't converge
 * @partial rotationY: the object is foreshortened, but its edges don't converge
 */
export class DisplayObject extends DisplayNode implements IBitmapDrawable {
  /** Of a class that is linked to a symbol: gives a new instance its content. */
  declare static $fill?: (object: DisplayObject, type: any) => void;

  constructor() {
    super();
    if (new.target === DisplayObject) throw notConstructible(new.target);
    const player = activePlayer();
    if (!placeIfRoot(this, new.target)) this.$name = player ? player.instanceCount++ : 0;
  }

  get name(): string {
    return this.$fullName();
  }

  set name(value: string) {
    if (this.$hasFixedName()) throw flashError(2078);
    this.$name = required(value, "name");
  }

  get parent(): DisplayObjectContainer {
    return this.$parent?.$isContainer() ? (this.$parent as DisplayObjectContainer) : null;
  }

  get root(): DisplayObject {
    return this.$root();
  }

  get stage(): Stage {
    return this.$stage();
  }

  get loaderInfo(): LoaderInfo {
    return this.$root()?.$loaderInfo ?? null;
  }

  get x(): number {
    return this.$matrix.tx;
  }

  set x(value: number) {
    this.$setX(value);
  }

  get y(): number {
    return this.$matrix.ty;
  }

  set y(value: number) {
    this.$setY(value);
  }

  get scaleX(): number {
    return this.$matrix.scaleX;
  }

  set scaleX(value: number) {
    this.$isSetByCode = true;
    if (value === this.$matrix.scaleX) return;
    this.$matrix.setScale(+value, this.$matrix.scaleY);
    this.$version++;
  }

  get scaleY(): number {
    return this.$matrix.scaleY;
  }

  set scaleY(value: number) {
    this.$isSetByCode = true;
    if (value === this.$matrix.scaleY) return;
    this.$matrix.setScale(this.$matrix.scaleX, +value);
    this.$version++;
  }

  get rotation(): number {
    return this.$matrix.rotation;
  }

  set rotation(value: number) {
    this.$isSetByCode = true;
    if (value === this.$matrix.rotation) return;
    this.$matrix.setRotation(value);
    this.$version++;
  }

  get width(): number {
    return roundToTwips(boundsInParent(this).width);
  }

  set width(value: number) {
    if (value >= 0) this.$resize(+value, NaN);
  }

  get height(): number {
    return roundToTwips(boundsInParent(this).height);
  }

  set height(value: number) {
    if (value >= 0) this.$resize(NaN, +value);
  }

  get z(): number {
    return this.$depthValues?.z ?? 0;
  }

  set z(value: number) {
    this.$inDepth().z = +value;
  }

  get scaleZ(): number {
    return this.$depthValues?.scaleZ ?? 1;
  }

  set scaleZ(value: number) {
    this.$inDepth().scaleZ = +value;
  }

  get rotationX(): number {
    return this.$depthValues?.rotationX ?? 0;
  }

  set rotationX(value: number) {
    this.$inDepth().rotationX = +value;
  }

  get rotationY(): number {
    return this.$depthValues?.rotationY ?? 0;
  }

  set rotationY(value: number) {
    this.$inDepth().rotationY = +value;
  }

  get rotationZ(): number {
    return this.$matrix.rotation;
  }

  set rotationZ(value: number) {
    this.$inDepth();
    this.$matrix.setRotation(value);
  }

  get alpha(): number {
    return this.$alpha;
  }

  set alpha(value: number) {
    this.$isSetByCode = true;
    const alpha = toFixed8(value);
    if (alpha !== this.$alpha) this.$version++;
    this.$alpha = alpha;
  }

  get visible(): boolean {
    return this.$visible;
  }

  set visible(value: boolean) {
    if (!!value !== this.$visible) this.$version++;
    this.$visible = !!value;
  }

  get blendMode(): string {
    return this.$blendMode;
  }

  set blendMode(value: string) {
    this.$blendMode = oneOf(value, BLEND_MODES, "blendMode");
    this.$version++;
  }

  get cacheAsBitmap(): boolean {
    return this.$cacheAsBitmap || this.$filters !== null;
  }

  set cacheAsBitmap(value: boolean) {
    this.$cacheAsBitmap = !!value;
    this.$version++;
  }

  get opaqueBackground(): ASObject {
    return this.$opaqueBackground;
  }

  set opaqueBackground(value: ASObject) {
    this.$opaqueBackground = value == null ? null : value & 0xffffff;
    this.$invalidate();
  }

  get filters(): any[] {
    return this.$filters?.map((filter) => filter.clone()) ?? [];
  }

  set filters(value: any[]) {
    const filters = Array.from(value ?? []);
    if (!filters.every((filter) => filter instanceof BitmapFilter)) throw flashError(2005, 0, "Filter");
    this.$filters = filters.length > 0 ? filters.map((filter) => filter.clone()) : null;
    this.$invalidate();
  }

  get scrollRect(): Rectangle {
    return toRectangle(this.$nextScrollRect);
  }

  set scrollRect(value: Rectangle) {
    setScrollRect(this, fromRectangle(value, Math.round));
  }

  get scale9Grid(): Rectangle {
    return toRectangle(this.$scale9Grid);
  }

  set scale9Grid(value: Rectangle) {
    this.$scale9Grid = fromRectangle(value, truncateToTwips);
    this.$invalidate();
  }

  get mask(): DisplayObject {
    return this.$mask?.$maskee === this ? this.$mask : null;
  }

  set mask(value: DisplayObject) {
    this.$setMask(value ?? null);
  }

  get transform(): Transform {
    return new Transform(this);
  }

  set transform(value: Transform) {
    const { matrix, colorTransform } = required(value, "transform");
    if (matrix) new Transform(this).matrix = matrix;
    else new Transform(this).matrix3D = value.matrix3D.clone();
    this.$setColorTransform(colorTransform);
  }

  get mouseX(): number {
    return this.$mousePoint().x;
  }

  get mouseY(): number {
    return this.$mousePoint().y;
  }

  get accessibilityProperties(): AccessibilityProperties {
    return this.$accessibilityProperties;
  }

  set accessibilityProperties(value: AccessibilityProperties) {
    this.$accessibilityProperties = value;
  }

  get metaData(): ASObject {
    return this.$metaData;
  }

  set metaData(value: ASObject) {
    this.$metaData = value;
  }

  local3DToGlobal(point3d: Vector3D): Point {
    const matrix = worldMatrix(this.$parent, new Affine());
    return mapPoint(matrix.compose(matrix, projectedMatrix(this, required(point3d, "point3d").z)), point3d);
  }

  globalToLocal3D(point: Point): Vector3D {
    const { x, y } = mapPoint(this.$worldMatrix(new Affine()).invert(), required(point, "point"));
    return new Vector3D(x, y);
  }

  localToGlobal(point: Point): Point {
    return mapPoint(this.$worldMatrix(new Affine()), required(point, "point"));
  }

  globalToLocal(point: Point): Point {
    return mapPoint(this.$worldMatrix(new Affine()).invert(), required(point, "point"));
  }

  getBounds(targetCoordinateSpace: DisplayObject): Rectangle {
    return rectangleIn(this, targetCoordinateSpace, true);
  }

  getRect(targetCoordinateSpace: DisplayObject): Rectangle {
    return rectangleIn(this, targetCoordinateSpace, false);
  }

  hitTestObject(obj: DisplayObject): boolean {
    return worldBounds(this).meets(worldBounds(required(obj, "obj")));
  }

  hitTestPoint(x: number, y: number, shapeFlag: boolean = false): boolean {
    // Flash takes the point to be in the root's coordinates.
    const root = this.$root();
    const point = root?.$parent ? mapPoint(root.$worldMatrix(new Affine()), { x, y }) : { x, y };
    if (!shapeFlag) return worldBounds(this).contains(point.x, point.y);
    return root !== null && new Probe(truncateToTwips(point.x), truncateToTwips(point.y)).touches(this, false);
  }

  static {
    declareClass(this, "flash.display::DisplayObject", {
      base: EventDispatcher,
      interfaces: [IBitmapDrawable],
      members: {
        filters: "accessor Array",
        scrollRect: "accessor flash.geom::Rectangle",
        scale9Grid: "accessor flash.geom::Rectangle",
        mask: "accessor flash.display::DisplayObject",
        transform: "accessor flash.geom::Transform",
        accessibilityProperties: "accessor flash.accessibility::AccessibilityProperties",
      },
    });
  }
}
