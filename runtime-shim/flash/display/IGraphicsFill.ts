import { defineInterface } from "../../as3/classes/defineInterface.js";
import type { Paint } from "../../player/graphics/styles.js";

export interface IGraphicsFill {
  $paint?(): Paint;
}

export const IGraphicsFill = defineInterface<IGraphicsFill>("flash.display::IGraphicsFill");
