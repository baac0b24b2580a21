/** Statements and expressions inside one another. Chains of `else if` and of binary operators count as one level. */
export const MAX_NESTING = 400;
/** Links in `a.b[c].d()`, together with the nesting around and under them. */
export const MAX_CHAIN = 1000;
export const MAX_INCLUDE_DEPTH = 32;
export const MAX_INCLUDED_FILES = 2000;
export const MAX_INCLUDED_CHARACTERS = 32_000_000;
/** Syntax errors in one file. */
export const MAX_ERRORS = 1000;
