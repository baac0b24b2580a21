import { defineInterface } from "../../as3/classes/defineInterface.js";

export interface IGraphicsStroke {}

export const IGraphicsStroke = defineInterface<IGraphicsStroke>("flash.display::IGraphicsStroke");
