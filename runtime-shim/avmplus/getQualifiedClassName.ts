export { getQualifiedClassName } from "../flash/utils/getQualifiedClassName.js";
