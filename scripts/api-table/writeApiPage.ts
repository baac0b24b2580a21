import { writeFileSync } from "node:fs";
import { apiPage } from "./apiPage.js";
import { extractApiTable } from "./extractApiTable.js";

// npm runs scripts in the package's folder.
writeFileSync("docs/flash-api.md", apiPage(extractApiTable("runtime-shim")));
