import { stringOf } from "../conversions.js";
import { writeTrace } from "../output.js";

/** Flash's log makes a line feed of each carriage return, which is how a text field ends its lines. */
export function trace(...values: any[]): void {
  writeTrace(values.map(stringOf).join(" ").replaceAll("\r", "\n"));
}
