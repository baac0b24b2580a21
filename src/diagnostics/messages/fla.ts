/** Messages about FLA and XFL documents. */
import type { Message } from "../Diagnostic.js";

export const binaryFla = (): Message => ({
  code: "binary-fla",
  severity: "error",
  text: "This FLA is in the binary format of Flash CS4 and earlier, which as3ts doesn't read.",
  hint: "Open it in Flash CS5 or later, or in Animate, and use Save As. Or compile its document class with --art and the published SWF.",
});

export const unreadableFla = (reason: string): Message => ({
  code: "unreadable-fla",
  severity: "error",
  text: `Can't read this document: ${reason}.`,
});

export const notActionScript3 = (version: number): Message => ({
  code: "unsupported-language",
  severity: "error",
  text: `This document's scripts are ActionScript ${version}, and as3ts compiles only ActionScript 3.`,
});

export const staleSwf = (swf: string, reason: string): Message => ({
  code: "stale-swf",
  severity: "warning",
  text: `${swf} doesn't fit this document: ${reason}. The art is converted from the document instead.`,
  hint: "Publish the document again.",
});

export const doubtfulSwf = (swf: string, timeline: string): Message => ({
  code: "stale-swf",
  severity: "warning",
  text: `The art comes from ${swf}, where ${timeline} has another number of frames than in this document.`,
  hint: "Publish the document again, or move the SWF away to have the document's own art converted.",
});

export const artNotConverted = (what: string): Message => ({
  code: "art-not-converted",
  severity: "warning",
  text: `${what}.`,
  hint: "Publish the document, and as3ts takes the art from the SWF.",
});

export const scriptNotRun = (reason: string): Message => ({
  code: "script-not-run",
  severity: "warning",
  text: `This script is left out, as Flash leaves it out: ${reason}.`,
});
