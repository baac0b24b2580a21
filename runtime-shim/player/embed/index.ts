/** What `[Embed]` compiles to. `embed…` makes the class of a variable; `link…` fills a class that has the tag. */
export { embedBitmap, linkBitmap } from "./bitmaps.js";
export { embedBitmapSprite, linkBitmapSprite } from "./bitmapSprites.js";
export { embedBytes, linkBytes } from "./bytes.js";
export { embedFont, embedSystemFont, linkFont, linkSystemFont } from "./fonts.js";
export { embedMissing } from "./missing.js";
export { embedMovie, linkMovie } from "./movies.js";
export { embedSound, linkSound } from "./sounds.js";
export { embedXml } from "./xml.js";
