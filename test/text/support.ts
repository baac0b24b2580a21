import { TextField } from "../../runtime-shim/flash/text/TextField.js";
import { TextFormat } from "../../runtime-shim/flash/text/TextFormat.js";
import { registerOutlineFont } from "../../runtime-shim/player/text/fontRegistry.js";

const BLOCK = {
  advance: 10,
  outline: [
    ["M", 0, 0],
    ["L", 0, -7],
    ["L", 8, -7],
    ["L", 8, 0],
  ],
};

// At size 10 every character but "?", which is missing, is 10 pixels square.
registerOutlineFont({
  name: "Blocks",
  unitsPerEm: 10,
  ascent: 7,
  descent: 3,
  glyphs: { get: (code) => (code === 63 ? undefined : code === 32 ? { advance: 10, outline: [] } : BLOCK) },
});

export function fieldWith(properties = {}, format = {}) {
  const field = new TextField();
  field.embedFonts = true;
  field.defaultTextFormat = Object.assign(new TextFormat("Blocks", 10), format);
  return Object.assign(field, properties);
}

export const linesOf = (field) => Array.from({ length: field.numLines }, (_, index) => field.getLineText(index));
export const boxOf = ({ x, y, width, height }) => [x, y, width, height];
