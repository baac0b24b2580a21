import { error, type Message } from "../Diagnostic.js";

export function expected(wanted: string, found: string): Message {
  return error("unexpected-token", `Expected ${wanted}, but found ${found}.`);
}

export function reservedWord(word: string): Message {
  return error("reserved-word", `"${word}" is a reserved word, so it can't be used as a name here.`);
}

export function unexpectedCharacter(character: string): Message {
  const code = "U+" + character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  const shown = /[\p{C}\p{Z}]/u.test(character) ? code : `${character} (${code})`;
  let hint: string | undefined;
  if ("“”‘’".includes(character)) hint = "Strings take straight quotes: \" or '.";
  else if ("\0\ufffd".includes(character)) hint = "The file may be in another encoding: name it with --encoding.";
  return error("unexpected-character", `The character ${shown} can't stand here.`, hint);
}

export function unterminated(what: "string" | "comment" | "regular expression" | "XML literal"): Message {
  const hint = what === "string" ? "A string ends on the line where it starts. Write \\n for a line break." : undefined;
  return error(`unterminated-${what.toLowerCase().replace(" ", "-")}`, `This ${what} is never closed.`, hint);
}

export function unclosedBrace(): Message {
  return error("unclosed-brace", 'This "{" has no matching "}".');
}

export function unmatchedBrace(): Message {
  return error("unmatched-brace", 'This "}" has no matching "{".');
}

export function invalidTarget(): Message {
  return error("invalid-assignment-target", "Only a variable or a property can be assigned to.");
}

export function invalidLoopVariable(): Message {
  return error("invalid-loop-variable", "A for..in or for each loop takes exactly one variable.");
}

export function duplicateDefault(): Message {
  return error("duplicate-default", "This switch already has a default case.");
}

export function gotoStatement(): Message {
  return error(
    "goto",
    "The goto statement, an extension of the AIR SDK's compiler, is not supported.",
    "Use break or continue with a label.",
  );
}

export function restNotLast(): Message {
  return error("rest-not-last", "A rest parameter must be the last parameter.");
}

export function secondNamespace(): Message {
  return error("second-namespace", "A declaration can be in only one namespace.");
}

export function misplacedPackage(): Message {
  return error("misplaced-package", "A package can only stand at the top level of a file.");
}

export function notGeneric(name: string): Message {
  return error("not-generic", `${name} takes no type parameter: only Vector does.`);
}

export function nestedTooDeeply(limit: number): Message {
  return error(
    "nested-too-deeply",
    `The code is nested more than ${limit} levels deep.`,
    "Move the inner part into a variable or a function of its own.",
  );
}

export function chainTooLong(limit: number): Message {
  return error(
    "chain-too-long",
    `This chain of properties and calls is more than ${limit} links long.`,
    "Keep a part of it in a variable.",
  );
}

export function tooManyErrors(limit: number): Message {
  return error("too-many-errors", `The rest of this file was not read, after ${limit} syntax errors.`);
}

export function undefinedConstant(name: string): Message {
  return error(
    "undefined-config-constant",
    `The configuration constant ${name} is not defined.`,
    `Give it a value, such as --define ${name}=true.`,
  );
}

export function invalidDefine(name: string, text: string): Message {
  return error(
    "invalid-define",
    `${name} is defined as ${JSON.stringify(text)}, which is not a constant expression.`,
    `A string needs quotes of its own: --define "${name}='text'".`,
  );
}

export function notConstant(name: string): Message {
  return error("config-not-constant", `The value of ${name} must be a constant expression.`);
}

export function includeNotFound(path: string): Message {
  return error(
    "include-not-found",
    `The included file ${JSON.stringify(path)} was not found.`,
    "Its path is relative to the file that includes it.",
  );
}

export function includeCycle(path: string): Message {
  return error("include-cycle", `${JSON.stringify(path)} includes itself, directly or through other files.`);
}

export function includedTooDeeply(limit: number): Message {
  return error("included-too-deeply", `Includes are nested more than ${limit} files deep.`);
}

export function includesTooMuch(files: number, characters: number): Message {
  return error("includes-too-much", `One file can include at most ${files} files and ${characters} characters.`);
}

export function olderActionScript(dialect: string, sign: string): Message {
  return error(
    "unsupported-language",
    `This is ${dialect} (it uses ${sign}), which is not supported: as3ts reads only ActionScript 3.`,
    "Port it to ActionScript 3 first, or play its SWF in an emulator such as Ruffle.",
  );
}

export function mxml(): Message {
  return error(
    "unsupported-language",
    "This is MXML, the markup of Flex, which is not supported: as3ts reads only ActionScript 3.",
    "Move the code of its Script blocks into .as classes.",
  );
}
