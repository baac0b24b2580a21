/** What the readers of project files, the config file and input events share. */
import { printParseErrorCode, type ParseError } from "jsonc-parser";
import { errorsIn } from "../diagnostics/lists.js";
import { SourceText } from "../util/SourceText.js";
import type { Files } from "./Files.js";
import { ProjectError } from "./Project.js";

/** Throws a `ProjectError` if the file can't be read, or its encoding is in doubt. */
export function readOrRefuse(files: Files, path: string): SourceText {
  const { text, diagnostics } = files.text(path);
  const [fault] = errorsIn(diagnostics);
  if (fault) throw new ProjectError(fault);
  return new SourceText(path, text);
}

/** Such as "comma expected". */
export function jsonFault({ error }: ParseError): string {
  return printParseErrorCode(error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
}
