import { defineInterface, type Interface } from "../../as3/classes/defineInterface.js";
import type { ASObject } from "../../as3/types.js";
import type { IDynamicPropertyOutput } from "./IDynamicPropertyOutput.js";

export interface IDynamicPropertyWriter {
  writeDynamicProperties(obj: ASObject, output: IDynamicPropertyOutput): void;
}

export const IDynamicPropertyWriter: Interface<IDynamicPropertyWriter> =
  /* @__PURE__ */ defineInterface<IDynamicPropertyWriter>("flash.net::IDynamicPropertyWriter");
