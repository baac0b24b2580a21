// @as3 package shop
// That tag lets AS3 use this file in place of Item.as.

import { constructs, type int, splitConstructor } from "as3ts/runtime";
import { Tax } from "./Tax.as";

/** Something on sale. */
export class Item {
  label: string = null;
  // @as3 internal
  cents: int = 0;

  constructor(name?: string, cents?: int) {
    if (constructs(Item, new.target)) this.initItem(name, cents);
  }

  protected initItem(name: string, cents: int): void {
    this.cents = cents;
    this.label = this.describe(name);
  }

  total(): int {
    return Tax.added(this.cents);
  }

  protected describe(name: string): string {
    return name;
  }

  static {
    splitConstructor(this);
  }
}
