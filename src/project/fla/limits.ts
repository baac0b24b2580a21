export const MAX_FLA_BYTES: number = 1024 * 1024 * 1024;
export const MAX_ENTRIES = 100_000;
/** One file of the document, unpacked. */
export const MAX_ENTRY_BYTES: number = 256 * 1024 * 1024;
/** An XML tree takes many times the memory of its text. */
export const MAX_XML_BYTES: number = 64 * 1024 * 1024;
/** All that is read from one document, unpacked. */
export const MAX_UNPACKED_BYTES: number = 1024 * 1024 * 1024;
/** Of one timeline, with all its scenes. A SWF can't count further. */
export const MAX_FRAMES = 65_535;
/** Groups, layer folders and graphic symbols inside one another. */
export const MAX_NESTING = 64;
/** Layers and objects, counted in every frame that is worked out, when the art is converted. */
export const MAX_PLACEMENTS = 10_000_000;
export const MAX_BITMAP_PIXELS: number = 8192 * 8192;

/** The document is damaged or passes a limit. The message completes "Can't read this document: ...". */
export class FlaError extends Error {
  override readonly name = "FlaError";
}
