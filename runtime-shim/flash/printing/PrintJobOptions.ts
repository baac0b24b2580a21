import { declareClass } from "../../as3/classes/declareClass.js";

export class PrintJobOptions {
  printAsBitmap: boolean;

  constructor(printAsBitmap: boolean = false) {
    this.printAsBitmap = printAsBitmap;
  }

  static {
    declareClass(this, "flash.printing::PrintJobOptions", { members: { printAsBitmap: "Boolean" } });
  }
}
