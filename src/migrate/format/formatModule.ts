import type { Parser, ParserOptions } from "prettier";
import { parsers } from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { carryMappings } from "./carryMappings.js";
import { PRINT_WIDTH, type Formatted, type Unformatted } from "./Formatted.js";
import { toTsdoc } from "./tsdoc.js";

interface Comment {
  type: "CommentBlock" | "CommentLine";
  value: string;
}

const babel = parsers["babel-ts"];

const withTsdoc: Parser = {
  ...babel,
  async parse(text: string, options: ParserOptions) {
    const tree: { comments: Comment[] } = await babel.parse(text, options);
    for (const comment of tree.comments) if (comment.type === "CommentBlock") comment.value = toTsdoc(comment.value);
    return tree;
  },
};

/** Code that prettier can't take comes back as it was, with the reason. */
export async function formatModule({ code, mappings }: Unformatted): Promise<Formatted> {
  try {
    const plugins = [estree, { parsers: { "babel-ts": withTsdoc } }];
    const formatted = await format(code, {
      parser: "babel-ts",
      filepath: "module.ts",
      plugins,
      printWidth: PRINT_WIDTH,
    });
    return { code: formatted, mappings: mappings && carryMappings(mappings, code, formatted) };
  } catch (error) {
    return { code, mappings, failure: (error as Error).message.split("\n", 1)[0] };
  }
}
