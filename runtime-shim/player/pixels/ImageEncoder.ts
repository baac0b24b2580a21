import type { Surface } from "./Surface.js";

/** What `BitmapData.encode` asks of its options. Each brings its own encoder, so a bundle holds only those in use. */
export interface ImageEncoder {
  $encode(image: Surface): Uint8Array;
}
