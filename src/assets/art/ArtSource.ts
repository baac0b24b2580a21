import type { FrameScript } from "../../../runtime-shim/player/art/abc/frameScripts.js";
import type { Art } from "../../../runtime-shim/player/art/model.js";
import type { Diagnostic } from "../../diagnostics/Diagnostic.js";
import type { Included } from "../../util/SourceText.js";

/** One SWF, SWC or FLA, as the compiler takes it in. */
export interface ArtSource {
  readonly path: string;
  readonly art: Art;
  /**
   * A document's classes are all compiled, and its main timeline is the document class's. A library's classes are
   * compiled when the program uses them.
   */
  readonly role: "document" | "library";
  readonly classes: readonly ArtClass[];
  /** AS3 text by a name of the source's choosing, for `include "<name>"` in `members`. Diagnostics show the name. */
  readonly fragments?: ReadonlyMap<string, Included>;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * What the art says about a class. Where the source paths have the class, the fields, members and frame scripts are
 * added to it. Otherwise the class is generated.
 */
export interface ArtClass {
  /** Dotted. `Art.links` ties it to its symbol. */
  readonly name: string;
  /** Dotted. By default, the Flash class of the symbol's kind. */
  readonly base?: string;
  /** Named children, with dotted types. By default, all that the symbol has. Those already declared are skipped. */
  readonly fields?: readonly ArtField[];
  /** Dotted names, or packages with ".*". */
  readonly imports?: readonly string[];
  /** AS3 text for the class's body. */
  readonly members?: string;
  /** The method of `members` that each frame runs. Frames count from 1. */
  readonly frameScripts?: readonly (readonly [frame: number, method: string])[];
  /** Set for a definition that a SWF or SWC has as bytecode. */
  readonly bytecode?: Bytecode;
}

export interface Bytecode {
  /** For a class on the source paths, whose frame scripts were kept in a FLA. */
  frameScripts(): readonly FrameScript[];
  /** For any other: its whole file, and the members whose code that lacks. */
  signatures(classes: KnownClasses): { readonly text: string; readonly lost: readonly string[] };
  /** Of a class's constructor. */
  readonly requiredArguments: number;
}

/** The definitions that a program can have, by dotted name. */
export interface KnownClasses {
  has(name: string): boolean;
  requiredArgumentsOf(name: string): number;
}

export interface ArtField {
  readonly name: string;
  readonly type: string;
}
