import type { HostResponse } from "../../host/Host.js";
import { joinBytes } from "../joinBytes.js";

export async function readBody(response: HostResponse): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for (let piece = await response.read(); piece; piece = await response.read()) pieces.push(piece);
  return joinBytes(pieces);
}
