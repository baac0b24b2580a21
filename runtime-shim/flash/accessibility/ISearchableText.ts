import { defineInterface, type Interface } from "../../as3/classes/defineInterface.js";

export interface ISearchableText {
  readonly searchText: string;
}

export const ISearchableText: Interface<ISearchableText> = /* @__PURE__ */ defineInterface<ISearchableText>(
  "flash.accessibility::ISearchableText",
);
