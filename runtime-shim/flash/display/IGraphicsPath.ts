import { defineInterface } from "../../as3/classes/defineInterface.js";

export interface IGraphicsPath {}

export const IGraphicsPath = defineInterface<IGraphicsPath>("flash.display::IGraphicsPath");
