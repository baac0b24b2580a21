import { extname } from "node:path";
import { diskHost } from "../project/FileHost.js";
import { Folders } from "../project/Folders.js";
import { isInside, portableRelative } from "../util/paths.js";

const CONTENT_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".map", "application/json"],
  [".json", "application/json"],
  [".css", "text/css"],
  [".txt", "text/plain"],
  [".xml", "application/xml"],
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".mp3", "audio/mpeg"],
]);

export function contentTypeOf(path: string): string {
  return CONTENT_TYPES.get(extname(path).toLowerCase()) ?? "application/octet-stream";
}

/** The file that a decoded URL path names below `folder`. It is never hidden, and never outside, even by a link. */
export function fileBelow(folder: string, urlPath: string): string | undefined {
  const path = new Folders(diskHost).resolve(folder, `./${urlPath}`);
  if (!path || diskHost.stat(path)?.isFolder !== false) return undefined;
  const realFolder = diskHost.realPath(folder);
  const realPath = diskHost.realPath(path);
  const isHidden = /(^|\/)\./.test(portableRelative(realFolder, realPath));
  return isInside(realFolder, realPath) && !isHidden ? realPath : undefined;
}
