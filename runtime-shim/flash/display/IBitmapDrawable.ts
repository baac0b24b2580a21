import { defineInterface } from "../../as3/classes/defineInterface.js";

export interface IBitmapDrawable {}

export const IBitmapDrawable = defineInterface<IBitmapDrawable>("flash.display::IBitmapDrawable");
