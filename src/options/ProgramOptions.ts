/**
 * The options that change what a program is made of. A function is named as "trace", "pkg.ASSERT", "Debug.log" or
 * "pkg.Debug.log"; classes as "pkg.Class", or as "pkg.*" for a package and those below it.
 */
export interface ProgramOptions {
  /** Functions whose calls are left out, arguments and all. */
  stripCalls?: readonly string[];
  /** Sends a function's calls to a handler, as `handler(className, method, file, line, ...args)`. */
  redirectCalls?: Readonly<Record<string, string>>;
  /** Called as `hook(className, method, file, line)` when any function starts. */
  onEnter?: string;
  /** Called in the same way when any function returns or throws. */
  onLeave?: string;
  /** A static method of the entry class that starts the program, in place of its constructor. */
  staticMain?: string;
  /** Classes that are compiled even if nothing names them. */
  include?: readonly string[];
  /** Classes that aren't compiled. Code that uses one throws when it gets there. */
  exclude?: readonly string[];
}
