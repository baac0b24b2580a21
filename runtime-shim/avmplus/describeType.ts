export { describeType } from "../flash/utils/describeType.js";
