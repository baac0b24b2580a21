import type { Message } from "../diagnostics/Diagnostic.js";
import { mxml, olderActionScript } from "../diagnostics/messages/syntax.js";
import { Lexer } from "./Lexer.js";
import type { Span } from "./tree.js";

interface Sign {
  dialect: string;
  pattern: RegExp;
  /** Whether AS3 could hold the same text, so that it counts only where nothing else points to AS3. */
  isWeak?: boolean;
  /** Whether it counts only in a file that has syntax errors as AS3. */
  needsErrors?: boolean;
}

const AS2 = "ActionScript 2";
const AS1_OR_2 = "ActionScript 1 or 2";
const FLASH_LITE = "a Flash Lite or Flash 4 script";

const SIGNS: Sign[] = [
  { dialect: FLASH_LITE, pattern: /\bfscommand2(?= ?\()/i, isWeak: true },
  { dialect: AS2, pattern: /\b(?:class|interface) +[\w$]+(?:\.[\w$]+)+/, needsErrors: true },
  { dialect: AS2, pattern: /\bintrinsic +(?:class|interface|dynamic)\b/ },
  { dialect: AS2, pattern: /: ?Void\b/ },
  { dialect: AS1_OR_2, pattern: /#(?:include|initclip|endinitclip)\b/, needsErrors: true },
  { dialect: AS1_OR_2, pattern: /^[ \t]*(?:on|onClipEvent) *\([\w ,]{1,200}\)(?=\s*\{)/m },
  { dialect: FLASH_LITE, pattern: /^[ \t]*(?:tellTarget|ifFrameLoaded)(?= *\()/m, isWeak: true },
  {
    dialect: FLASH_LITE,
    pattern: /\b(?:add|eq|ne|lt|gt|le|ge|and|or)(?= +[\w(])(?<=[(=].{0,100}[\w)] +\w+)/,
    needsErrors: true,
    isWeak: true,
  },
  { dialect: FLASH_LITE, pattern: /(?<=^|[\s(=])(?:\.\.)?\/[\w/]{0,200}:[a-z_]\w*/i, needsErrors: true, isWeak: true },
  { dialect: AS1_OR_2, pattern: /(?<![\w$.])(?:_root|_global|_level\d+)(?=[.[])/, isWeak: true },
  {
    dialect: AS1_OR_2,
    pattern: /\b(?:attachMovie|createEmptyMovieClip|duplicateMovieClip|createTextField|ASSetPropFlags)(?= ?\()/,
    isWeak: true,
  },
  { dialect: AS1_OR_2, pattern: /\bon(?:EnterFrame|Release|Press|RollOver)(?= ?= ?function\b)/, isWeak: true },
  { dialect: AS1_OR_2, pattern: /(?<=\.)_(?:xscale|yscale|xmouse|ymouse|currentframe)\b/, isWeak: true },
];

const AS3_SIGN =
  /: ?(?:void|u?int|\*)(?!\w)|\b(?:package|const|override|protected|internal|for each)\b|\.<|\bflash\.events\b|\bvar +_(?:root|global)\b/;

const MXML_START = /^\s*<(?:\?xml\b|!--|[\w.]+:\w)/;
const MXML_NAMESPACE = /adobe\.com\/(?:2006\/mxml|mxml\/2009|flex\/)|macromedia\.com\/200\d\/mxml/;

/** Tells whether a file without a package is in a language that is easily taken for AS3, and what gives it away. */
export function recognizeOtherLanguage(
  path: string,
  text: string,
  hasErrors: boolean,
): (Span & { message: Message }) | undefined {
  if (/\.mxml$/i.test(path) || (MXML_START.test(text) && MXML_NAMESPACE.test(text))) {
    const start = Math.max(text.indexOf("<"), 0);
    return { message: mxml(), start, end: start + 1 };
  }
  const code = codeOf(text);
  const looksLikeAs3 = AS3_SIGN.test(code);
  if (/^[ \t]*package\b/m.test(code)) return undefined;
  for (const { dialect, pattern, isWeak, needsErrors } of SIGNS) {
    if ((isWeak && looksLikeAs3) || (needsErrors && !hasErrors)) continue;
    const match = pattern.exec(code);
    if (!match) continue;
    const end = match.index + match[0].length;
    const start = end - match[0].trimStart().length;
    return { message: olderActionScript(dialect, `"${text.slice(start, end)}"`), start, end };
  }
  return undefined;
}

/** The text at the same offsets, with comments blanked and strings filled with zeros. */
function codeOf(text: string): string {
  const lexer = new Lexer(text);
  let code = "";
  for (let token = lexer.scan(0); token.kind !== "end"; token = lexer.scan(token.end)) {
    const gap = token.startOffset - code.length;
    const length = token.end - token.startOffset;
    if (gap > 0) code += " ".repeat(gap - 1) + (token.startsLine ? "\n" : " ");
    code += token.kind === "string" ? "0".repeat(length) : text.slice(token.startOffset, token.end);
  }
  return code;
}
