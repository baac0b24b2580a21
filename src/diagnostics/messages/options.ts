/** Messages about the build options and the config file. */
import type { Message } from "../Diagnostic.js";

export const invalidConfig = (reason: string): Message => ({
  code: "invalid-config",
  severity: "error",
  text: `${reason}.`,
});

export const noSuchClass = (flag: string, pattern: string): Message => ({
  code: "no-such-class",
  severity: "error",
  text: `${flag} ${pattern} matches nothing on the source paths.`,
  hint: "Write a class as game.Rock, and a package as game.*",
});

export const excludedClass = (name: string): Message => ({
  code: "excluded-class",
  severity: "warning",
  text: `${name} is excluded from the build.`,
  hint: "This code compiles, and throws an error if it is reached.",
});

export const noSuchHandler = (name: string): Message => ({
  code: "no-such-handler",
  severity: "error",
  text: `${name} is not a public function or a public static method on the source paths.`,
  hint: "Write it in full, as tools.log or tools.Log.write",
});

export const wrongHandlerSignature = (name: string, takesArguments: boolean): Message => ({
  code: "wrong-handler-signature",
  severity: "error",
  text: `${name} can't be called with a class, a method, a file and a line${takesArguments ? ", then the call's arguments" : ""}.`,
  hint: `Declare it with (className:String, method:String, file:String, line:int${takesArguments ? ", ...args" : ""}).`,
});

export const neverCalled = (name: string): Message => ({
  code: "never-called",
  severity: "warning",
  text: `No call of ${name} was found to strip or redirect.`,
});

export const noStaticMain = (method: string, className: string | undefined): Message => ({
  code: "no-static-main",
  severity: "error",
  text: className
    ? `${className} has no public static function ${method} that can be called without arguments.`
    : `--static-main ${method} needs an entry class.`,
  hint: className ? undefined : "Name the class with --main.",
});
