export { Date } from "../toplevel/Date.js";
export { JSON } from "../toplevel/JSON.js";
export { decodeURI } from "../toplevel/decodeURI.js";
export { decodeURIComponent } from "../toplevel/decodeURIComponent.js";
export { encodeURI } from "../toplevel/encodeURI.js";
export { encodeURIComponent } from "../toplevel/encodeURIComponent.js";
export { escape } from "../toplevel/escape.js";
export { isFinite } from "../toplevel/isFinite.js";
export { isNaN } from "../toplevel/isNaN.js";
export { parseFloat } from "../toplevel/parseFloat.js";
export { parseInt } from "../toplevel/parseInt.js";
export { unescape } from "../toplevel/unescape.js";
export { insertAt, removeAt, resize } from "./arrayEdits.js";
export { everyItem, filterItems, forEachItem, mapItems, someItem } from "./iteration.js";
export { numberToString, toExponential, toFixed, toPrecision } from "./numberFormat.js";
export * from "./numberMath.js";
export { toLocaleStringOf, valueOfObject } from "./objectCalls.js";
export { regExp } from "./regExp.js";
export { isDotall, isExtended, regExpSource } from "./regExpState.js";
export {
  SORT_CASEINSENSITIVE,
  SORT_DESCENDING,
  SORT_NUMERIC,
  SORT_RETURNINDEXEDARRAY,
  SORT_UNIQUESORT,
  sortArray,
} from "./sort.js";
export { sortOn } from "./sortOn.js";
export { compareText, lowerCase, substr, upperCase } from "./text.js";
export { matchText, replaceText, searchText, splitText } from "./textPatterns.js";
export { numberPow as power } from "./numberMath.js";
