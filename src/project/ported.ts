/** TypeScript files that stand on the source path in place of AS3. */
import { basename, dirname, extname } from "node:path";
import type { Files } from "./Files.js";
import type { Header } from "./header.js";

/** Any file that is written for JavaScript, whether or not AS3 can see it. */
export const SCRIPT_FILE: RegExp = /\.m?[jt]s$/;

/** The comment that shows a TypeScript file to AS3. */
const PACKAGE_TAG = /^[ \t]*(?:\/\/|\/?\*+)[ \t]*@as3 package\b[ \t]*([\p{ID_Continue}$.]*)/mu;
/** What `as3ts port` writes below it. */
const TAG_NOTE = /^\/\/ That tag lets AS3 use this file .*/m;

export function scanScriptHeader(path: string, text: string): Header {
  const packageName = path.endsWith(".ts") ? PACKAGE_TAG.exec(text)?.[1] : undefined;
  const name = basename(path, extname(path));
  const declared = [...text.matchAll(/^export (?:abstract )?class (\S+)(?:\s+extends ([\w$]+))?/gm)];
  const type = declared.find((match) => match[1] === name);
  return { packageName, name, isClass: !!type, base: type?.[2], hasDocumentMetadata: documentMetadataIn(text) !== "" };
}

/** A copy in a build's output must not pass for a source. */
export function withoutPackageTag(text: string): string {
  return text.replace(PACKAGE_TAG, (tag) => tag.replace("@as3 package", "package")).replace(TAG_NOTE, "");
}

/** `[SWF]` and `[Frame]` become comments in TypeScript, and still count there. */
export function documentMetadataIn(text: string): string {
  return [...text.matchAll(/^\/\* (\[\s*(?:SWF|Frame)\s*\([^\]]*\]) \*\//gm)].map((match) => match[1]).join(" ");
}

export function isPorted(files: Files, path: string): boolean {
  return path.endsWith(".ts") && files.header(path).packageName !== undefined;
}

/** Where `as3ts port` puts the TypeScript of an AS3 file. */
export function portedPath(path: string): string {
  return path.replace(/\.as$/i, ".ts");
}

/** The file that is compiled for this one: itself, until it is ported. */
export function standIn(files: Files, path: string): string {
  const twin = portedPath(path);
  return twin !== path &&
    files.folders.entry(dirname(twin), basename(twin))?.name === basename(twin) &&
    isPorted(files, twin)
    ? twin
    : path;
}

/** The AS3 files below a folder, with ported ones in place of their originals. */
export function sourcesBelow(files: Files, folder: string): string[] {
  const all = files.folders.filesBelow(folder, /\.(as|ts)$/i);
  return [
    ...new Set(all.filter((path) => !/\.ts$/i.test(path) || isPorted(files, path)).map((path) => standIn(files, path))),
  ];
}
