interface Rule {
  least: number;
  most: number;
  allows: boolean;
}

/** A caret, or a character, a range, or a range that lacks an end. A backslash escapes any character. */
const TERM = /\^|(\\.|[^\\^-])?(-(\\.|[^\\^-])?)?/gs;

function rulesOf(restrict: string): Rule[] {
  const rules: Rule[] = restrict.startsWith("^") ? [{ least: 0, most: Infinity, allows: true }] : [];
  let allows = true;
  for (const [term, first, , last] of restrict.matchAll(TERM)) {
    if (term === "^") allows = !allows;
    else if (term !== "") {
      const least = first?.charCodeAt(first.length - 1) ?? 0;
      rules.push({ least, most: Math.max(least, last?.charCodeAt(last.length - 1) ?? 0), allows });
    }
  }
  return rules;
}

/** What a field with that `restrict` keeps of typed text. An ASCII letter changes case if only that is allowed. */
export function restrictText(text: string, restrict: string): string {
  const rules = rulesOf(restrict);
  const isAllowed = (character: string): boolean => {
    const code = character.charCodeAt(0);
    return rules.findLast(({ least, most }) => code >= least && code <= most)?.allows ?? false;
  };
  return text.replace(/[^\r]/gu, (character) => {
    const spellings = character < "\x80" ? [character, character.toUpperCase(), character.toLowerCase()] : [character];
    return spellings.find(isAllowed) ?? "";
  });
}
