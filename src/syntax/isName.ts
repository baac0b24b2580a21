import { KEYWORDS } from "./tokens.js";

/** Whether the lexer would read the text as one identifier. It takes the zero-width joiners for spaces. */
export function isName(text: string | undefined): text is string {
  return (
    text !== undefined &&
    /^(?!.*\p{Join_Control})[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text) &&
    !KEYWORDS.has(text)
  );
}

export function isDottedName(text: string | undefined): text is string {
  return text !== undefined && text.split(".").every(isName);
}
