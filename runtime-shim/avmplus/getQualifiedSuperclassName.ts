export { getQualifiedSuperclassName } from "../flash/utils/getQualifiedSuperclassName.js";
