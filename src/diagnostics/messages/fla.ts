/** Messages about FLA and XFL documents. */
import { error, warning, type Message } from "../Diagnostic.js";

export const binaryFla = (): Message =>
  error(
    "binary-fla",
    "This FLA is in the binary format of Flash CS4 and earlier, which as3ts doesn't read.",
    "Open it in Flash CS5 or later, or in Animate, and use Save As. Or compile its document class with --art and the published SWF.",
  );

export const unreadableFla = (reason: string): Message =>
  error("unreadable-fla", `Can't read this document: ${reason}.`);

export const notActionScript3 = (version: number): Message =>
  error(
    "unsupported-language",
    `This document's scripts are ActionScript ${version}, and as3ts compiles only ActionScript 3.`,
  );

export const staleSwf = (swf: string, reason: string): Message =>
  warning(
    "stale-swf",
    `${swf} doesn't fit this document: ${reason}. The art is converted from the document instead.`,
    "Publish the document again.",
  );

export const doubtfulSwf = (swf: string, timeline: string): Message =>
  warning(
    "stale-swf",
    `The art comes from ${swf}, where ${timeline} has another number of frames than in this document.`,
    "Publish the document again, or move the SWF away to have the document's own art converted.",
  );

export const artNotConverted = (what: string): Message =>
  warning("art-not-converted", `${what}.`, "Publish the document, and as3ts takes the art from the SWF.");

export const scriptNotRun = (reason: string): Message =>
  warning("script-not-run", `This script is left out, as Flash leaves it out: ${reason}.`);
