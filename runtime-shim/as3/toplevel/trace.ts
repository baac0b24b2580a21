import { stringOf } from "../conversions.js";
import { writeTrace } from "../output.js";

export function trace(...values: any[]): void {
  writeTrace(values.map(stringOf).join(" "));
}
