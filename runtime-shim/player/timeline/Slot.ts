import type { DisplayObject } from "../../flash/display/DisplayObject.js";
import type { ArtLibrary } from "../art/ArtLibrary.js";
import type { Depths } from "./Depths.js";

/** An object's standing as something that art placed. */
export class Slot {
  /** Until it is born, this is a stand-in if the symbol has a class. */
  object: DisplayObject = null;
  library: ArtLibrary;
  id: number;
  /** Null in a button, and once the object has left its timeline. */
  depths: Depths = null;
  depth = 0;
  /** The frame that placed it. */
  born = 0;
  ratio = 0;
  /** The last depth that it masks, or 0. */
  clipDepth = 0;
  /** The parent's property that holds it. */
  field: string = null;
  /** Placed, and counted among its parent's children, but code can't have it until its constructor has run. */
  isUnborn = true;
  /** Code has moved it in the list, so the timeline no longer removes it. */
  isLoose = false;
  /** The timeline removed it, and it plays no more unless code adds it somewhere. */
  isRetired = false;

  constructor(library: ArtLibrary, id: number) {
    this.library = library;
    this.id = id;
  }

  /** Called as the object leaves its parent. */
  vacate(): void {
    this.depths?.release(this);
  }
}
