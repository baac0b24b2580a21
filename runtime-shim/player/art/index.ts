/** What art compiles to. */
export { constructChildren } from "../timeline/birth.js";
export { defineArt } from "./defineArt.js";
export { embedSymbol } from "./embedSymbol.js";
export { linkSymbol, placedChild } from "./linkSymbol.js";
