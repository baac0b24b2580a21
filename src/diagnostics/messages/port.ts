/** Messages about ported classes, native declarations and the bundler plugins. */
import { error, type Message } from "../Diagnostic.js";

export const scriptSyntax = (text: string): Message => error("script-syntax", text);

export const importNotFound = (specifier: string): Message =>
  error("import-not-found", `There is no file for the import "${specifier}".`);

export const portedWithoutExport = (name: string): Message =>
  error(
    "ported-without-export",
    `This file is marked "@as3 package", but exports nothing named ${name}.`,
    `Declare it with "export class ${name}", or as an interface, a function or a constant.`,
  );

export const portedMemberClash = (name: string, owner: string): Message =>
  error(
    "ported-member-clash",
    `In JavaScript, ${owner}'s private ${name} would be one property with the ${name} of a base class or a subclass.`,
    "Rename one of them.",
  );

export const portedOverrideRenamed = (name: string, key: string): Message =>
  error(
    "ported-override-renamed",
    `The member that ${name} overrides is called ${key} in JavaScript.`,
    `Rename this one to ${key}, and put the comment "// @as3 ${name}" above it.`,
  );

export const baseNotSplit = (name: string, base: string): Message =>
  error(
    "base-not-split",
    `${name} needs its fields, or "this", before the constructor of ${base} has run, which JavaScript doesn't allow.`,
    `Make super(...) the first statement, and give the fields their values after it; or, if ${base} is ported, split its constructor as docs/porting.md shows.`,
  );

export const classNotFound = (name: string): Message =>
  error("class-not-found", `The source paths have no ${name}.`, "Name a class with its package, or give its file.");

export const alreadyPorted = (name: string, path: string): Message =>
  error("already-ported", `${name} is ported already, in ${path}. Nothing was written.`);

export const portInTheWay = (path: string): Message =>
  error("would-overwrite", `${path} is in the way. Nothing was written.`, "Move or rename that file.");

export const notPortable = (name: string, reason: string): Message =>
  error("not-portable", `${name} can't be ported: ${reason}. Nothing was written.`);

export const invalidNative = (reason: string): Message =>
  error(
    "invalid-native",
    `[Native] ${reason}.`,
    'Write [Native(module="package", name="export")] or [Native(global="name")] above the file\'s one definition.',
  );

export const nativeWithCode = (name: string): Message =>
  error(
    "native-with-code",
    `${name} is part of a [Native] declaration, so its code would never run.`,
    'Mark a function "native" and leave out its body. Give a variable no value.',
  );

export const needsBundler = (specifier: string): Message =>
  error(
    "needs-bundler",
    `The program imports "${specifier}", which a browser can't load without a bundler.`,
    "Use as3ts/vite or as3ts/webpack: see docs/bundlers.md.",
  );

export const importFoundLate = (path: string): Message =>
  error(
    "import-found-late",
    `${path} changes how the AS3 that is already bundled must be compiled, and its import wasn't found beforehand.`,
    'List it in the plugin\'s "entries" option.',
  );
