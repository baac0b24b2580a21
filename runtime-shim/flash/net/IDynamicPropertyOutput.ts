import { defineInterface, type Interface } from "../../as3/classes/defineInterface.js";

export interface IDynamicPropertyOutput {
  writeDynamicProperty(name: string, value: any): void;
}

export const IDynamicPropertyOutput: Interface<IDynamicPropertyOutput> =
  /* @__PURE__ */ defineInterface<IDynamicPropertyOutput>("flash.net::IDynamicPropertyOutput");
