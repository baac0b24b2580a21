/** Everything that needs the TypeScript compiler. It is bundled apart, and loads only for a program with such files. */
import { basename, extname } from "node:path";
import ts from "typescript";
import type { Script } from "../../semantics/Script.js";
import { readDefinition } from "./readDefinition.js";
import { exportedValues, readText, usedAtLoad } from "./readImports.js";
import { readUses } from "./readUses.js";

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  newLine: ts.NewLineKind.LineFeed,
  sourceMap: true,
};

export function readScript(path: string, text: string): Script {
  const parse = (name: string, code: string): ts.SourceFile =>
    ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true);
  const typed = parse(path, text);
  const output = ts.transpileModule(text, { compilerOptions, fileName: "module.ts", reportDiagnostics: true });
  const plain = parse("module.js", output.outputText.replace(/\/\/# sourceMappingURL=.*$/, ""));
  const definition = readDefinition(typed, basename(path, extname(path)));
  const members = definition && "members" in definition ? definition.members : [];
  return {
    errors: output.diagnostics!.map(({ start = 0, length = 0, messageText }) => ({
      start,
      end: start + length,
      text: ts.flattenDiagnosticMessageText(messageText, " "),
    })),
    typed: readText(typed),
    plain: { ...readText(plain), mappings: JSON.parse(output.sourceMapText!).mappings },
    exports: exportedValues(plain),
    usedAtLoad: usedAtLoad(plain),
    definition,
    uses: readUses(plain, new Set(members.filter(({ access }) => access === "private").map(({ key }) => key))),
  };
}
