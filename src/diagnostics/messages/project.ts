/** Messages about finding and reading a project's files. */
import { error, warning, type Message } from "../Diagnostic.js";

const MOST_LISTED = 12;

function listed(choices: readonly string[]): string {
  const more = choices.length > MOST_LISTED ? [`and ${choices.length - MOST_LISTED} more`] : [];
  return [...choices.slice(0, MOST_LISTED), ...more].map((choice) => `\n  ${choice}`).join("");
}

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1024 / 1024)} MB`;

// Reading

export const unreadableFile = (reason: string): Message => error("unreadable-file", `Can't read this file: ${reason}.`);

export const fileTooLarge = (size: number, limit: number): Message =>
  error("file-too-large", `This file has ${megabytes(size)}, and the limit is ${megabytes(limit)}.`);

export const binaryFile = (): Message =>
  error("binary-file", "This file is not text in any encoding that as3ts reads.", "Save it as UTF-8.");

export const unsureEncoding = (candidates: readonly string[], severity: Message["severity"]): Message => ({
  code: "unsure-encoding",
  severity,
  text: `This file is not UTF-8, and its encoding can't be told for sure. It is shown here as ${candidates[0]}.`,
  hint: `Name the encoding, as in ${candidates.map((name) => `--encoding ${name}`).join(" or ")}.`,
});

export const invalidBytes = (encoding: string, severity: Message["severity"]): Message => ({
  code: "invalid-bytes",
  severity,
  text: `These bytes are not valid ${encoding}.`,
  hint: "Retype the characters, or name the file's real encoding with --encoding.",
});

export const mxmlNotSupported = (name: string): Message =>
  error(
    "mxml-not-supported",
    `${name} is MXML, Flex's markup language, which as3ts doesn't support.`,
    "Only ActionScript 3 (.as) files can be compiled.",
  );

// The call

export const noSuchPath = (path: string): Message => error("no-such-path", `${path} doesn't exist.`);

export const unknownEncoding = (name: string): Message =>
  error("unknown-encoding", `There is no encoding named "${name}".`, "Try windows-1252, shift_jis or gbk.");

export const unknownInput = (path: string): Message =>
  error(
    "unknown-input",
    `${path} is not a kind of file that as3ts compiles.`,
    "Give an .as file, a FLA or XFL, a folder, or a project file: .as3proj, .actionScriptProperties, asconfig.json or -config.xml.",
  );

export const noSources = (folder: string): Message => error("no-sources", `There are no .as files in ${folder}.`);

export const severalProjectFiles = (paths: readonly string[]): Message =>
  error("several-project-files", `There are several project files:${listed(paths)}`, "Give one of them as the input.");

export const severalDocumentClasses = (choices: readonly string[]): Message =>
  error(
    "several-document-classes",
    `Several classes could be the document class:${listed(choices.map((choice) => `--main ${choice}`))}`,
    "Pick one with its flag, or compile every file with --library.",
  );

export const noDocumentClass = (folder: string): Message =>
  error(
    "no-document-class",
    `${folder} has no document class, so there is nothing to run.`,
    "Name one with --main, or give its .as file as the input.",
  );

export const mainNotFound = (name: string): Message =>
  error("main-not-found", `Can't find the document class ${name}.`, "Check the source paths, or name it with --main.");

// Project files

export const malformedProjectFile = (reason: string): Message =>
  error("malformed-project-file", `This project file can't be read: ${reason}.`);

export const missingProjectPath = (kind: string, written: string): Message =>
  warning(
    "missing-project-path",
    `The ${kind} ${written} doesn't exist.`,
    kind === "source path" ? "If the sources are elsewhere, add their folder with -I." : undefined,
  );

export const invalidSetting = (name: string, value: string): Message =>
  warning("invalid-setting", `"${value}" is not a valid ${name}, and is ignored.`);

export const shadowedFile = (other: string): Message =>
  warning("shadowed-file", `This file is left out, since ${other} comes earlier on the source path.`);

export const packageNotFound = (name: string, nearby: string | undefined): Message =>
  warning(
    "package-not-found",
    `The package ${name} is on none of the source paths.`,
    nearby ? `${nearby} has it. Add that folder with -I.` : "Add the folder that holds it with -I.",
  );

export const frameClassNotFound = (name: string): Message =>
  error("frame-class-not-found", `Can't find the class ${name}.`, "Add the folder that holds it with -I.");
