/** Messages about the build options and the config file. */
import { error, warning, type Message } from "../Diagnostic.js";

export const invalidConfig = (reason: string): Message => error("invalid-config", `${reason}.`);

export const noSuchClass = (flag: string, pattern: string): Message =>
  error(
    "no-such-class",
    `${flag} ${pattern} matches nothing on the source paths.`,
    "Write a class as game.Rock, and a package as game.*",
  );

export const excludedClass = (name: string): Message =>
  warning(
    "excluded-class",
    `${name} is excluded from the build.`,
    "This code compiles, and throws an error if it is reached.",
  );

export const noSuchHandler = (name: string): Message =>
  error(
    "no-such-handler",
    `${name} is not a public function or a public static method on the source paths.`,
    "Write it in full, as tools.log or tools.Log.write",
  );

export const wrongHandlerSignature = (name: string, takesArguments: boolean): Message =>
  error(
    "wrong-handler-signature",
    `${name} can't be called with a class, a method, a file and a line${takesArguments ? ", then the call's arguments" : ""}.`,
    `Declare it with (className:String, method:String, file:String, line:int${takesArguments ? ", ...args" : ""}).`,
  );

export const neverCalled = (name: string): Message =>
  warning("never-called", `No call of ${name} was found to strip or redirect.`);

export const noStaticMain = (method: string, className: string | undefined): Message =>
  error(
    "no-static-main",
    className
      ? `${className} has no public static function ${method} that can be called without arguments.`
      : `--static-main ${method} needs an entry class.`,
    className ? undefined : "Name the class with --main.",
  );
