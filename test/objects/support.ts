import { caught } from "../../runtime-shim/as3/index.js";

/** The number of the Flash error that the action throws, or undefined. */
export function errorOf(action) {
  try {
    action();
  } catch (thrown) {
    return caught(thrown).errorID;
  }
}
