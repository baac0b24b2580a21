import type { Program, ProgramOptions } from "./play.js";

/** Where the bundler plugins leave what `[SWF]` and `[Frame]` say about a document class. */
const STATED = Symbol.for("as3ts.program");

/** The caller's options, laid over those that the document class carries. */
export function withStatedOptions<Options extends ProgramOptions>(program: Program, given: Options): Options {
  const stated: ProgramOptions = (program as any)?.[STATED];
  if (!stated) return given;
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...stated, ...Object.fromEntries(defined) } as Options;
}
