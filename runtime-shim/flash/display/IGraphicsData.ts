import { defineInterface } from "../../as3/classes/defineInterface.js";
import type { Graphics } from "./Graphics.js";

export interface IGraphicsData {
  $drawOn?(graphics: Graphics): void;
}

export const IGraphicsData = defineInterface<IGraphicsData>("flash.display::IGraphicsData");
