/**
 * The test that a `restrict` string stands for. It lists characters and ranges; each `^` switches between allowing and
 * forbidding, a backslash escapes, and the last mention of a character decides.
 */
export function restrictionOf(restrict: string): (character: string) => boolean {
  const rules: { first: string; last: string; allows: boolean }[] = [];
  let allows = true;
  for (const [part, first, last] of restrict.matchAll(/\^|(?:\\|(?!-))(.)(?:-\\?(.))?/gs)) {
    if (part === "^") allows = !allows;
    else rules.push({ first, last: last ?? first, allows });
  }
  return (character) =>
    rules.findLast(({ first, last }) => first <= character && character <= last)?.allows ?? restrict[0] === "^";
}
