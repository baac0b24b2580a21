import { defineInterface, type Interface } from "../../as3/classes/defineInterface.js";
import type { IDataInput } from "./IDataInput.js";
import type { IDataOutput } from "./IDataOutput.js";

export interface IExternalizable {
  readExternal(input: IDataInput): void;
  writeExternal(output: IDataOutput): void;
}

export const IExternalizable: Interface<IExternalizable> =
  /* @__PURE__ */ defineInterface<IExternalizable>("flash.utils::IExternalizable");
