import { readFileSync } from "node:fs";
import type { ApiTable } from "../semantics/apiTable.js";
import { distFile } from "./packageFiles.js";

let table: ApiTable | undefined;

/** The runtime's API, as the package build extracted it. */
export function apiTable(): ApiTable {
  return (table ??= JSON.parse(readFileSync(distFile("api.json"), "utf8")) as ApiTable);
}
