import { zlibSync } from "fflate";
import { joinBytes } from "../joinBytes.js";
import type { Surface } from "./Surface.js";
import { writeRgba } from "./surfaceCanvas.js";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const COLOR_TYPE = { rgb: 2, rgba: 6 };
/** The row filter that stores each byte less the one a pixel to its left. */
const FILTER_SUB = 1;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  const crc = bytes.subarray(4, -4).reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 0xff] ^ (sum >>> 8), -1);
  view.setInt32(bytes.length - 4, ~crc);
  return bytes;
}

function filteredRows(surface: Surface): Uint8Array {
  const { width, height } = surface;
  const channels = surface.transparent ? 4 : 3;
  const rgba = new Uint8Array(width * height * 4);
  writeRgba(surface, rgba);
  const rows = new Uint8Array((width * channels + 1) * height);
  for (let pixel = 0, to = 0; pixel < width * height; pixel++) {
    const first = pixel % width === 0;
    if (first) rows[to++] = FILTER_SUB;
    for (let from = pixel * 4; from < pixel * 4 + channels; from++)
      rows[to++] = rgba[from] - (first ? 0 : rgba[from - 4]);
  }
  return rows;
}

export function encodePng(surface: Surface, fast: boolean): Uint8Array {
  const header = new DataView(new ArrayBuffer(13));
  header.setUint32(0, surface.width);
  header.setUint32(4, surface.height);
  header.setUint8(8, 8);
  header.setUint8(9, surface.transparent ? COLOR_TYPE.rgba : COLOR_TYPE.rgb);
  return joinBytes([
    SIGNATURE,
    chunk("IHDR", new Uint8Array(header.buffer)),
    chunk("IDAT", zlibSync(filteredRows(surface), { level: fast ? 1 : 6 })),
    chunk("IEND", new Uint8Array(0)),
  ]);
}
