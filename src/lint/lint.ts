import { diagnose, type Diagnostic } from "../diagnostics/Diagnostic.js";
import { hasErrors } from "../diagnostics/lists.js";
import type { Unit } from "../semantics/model.js";
import type { Rule } from "./Rule.js";
import { assignmentInCondition } from "./rules/assignmentInCondition.js";
import { duplicateVariable } from "./rules/duplicateVariable.js";
import { emptyBody } from "./rules/emptyBody.js";
import { missingType } from "./rules/missingType.js";
import { misspeltConstructor } from "./rules/misspeltConstructor.js";
import { nanComparison } from "./rules/nanComparison.js";
import { protoKey } from "./rules/protoKey.js";
import { shadowedMember } from "./rules/shadowedMember.js";
import { strayComma } from "./rules/strayComma.js";
import { uncalledMethod } from "./rules/uncalledMethod.js";
import { unreachableCode } from "./rules/unreachableCode.js";
import { unusedImport } from "./rules/unusedImport.js";
import { unusedLocal } from "./rules/unusedLocal.js";
import { unusedPrivateMember } from "./rules/unusedPrivateMember.js";
import { UnitIndex } from "./UnitIndex.js";

const LIKELY_BUGS: Record<string, Rule> = {
  "assignment-in-condition": assignmentInCondition,
  "empty-body": emptyBody,
  "misspelt-constructor": misspeltConstructor,
  "nan-comparison": nanComparison,
  "proto-key": protoKey,
  "stray-comma": strayComma,
  "uncalled-method": uncalledMethod,
  "unreachable-code": unreachableCode,
};

const TIDINESS: Record<string, Rule> = {
  "duplicate-variable": duplicateVariable,
  "missing-type": missingType,
  "shadowed-member": shadowedMember,
  "unused-import": unusedImport,
  "unused-local": unusedLocal,
  "unused-private-member": unusedPrivateMember,
};

const RULES = { ...LIKELY_BUGS, ...TIDINESS };

export const lintCodes: readonly string[] = Object.keys(RULES);

/** The lints that point at a likely bug. The others are about tidiness, and old code has many of them. */
export const likelyBugCodes: readonly string[] = Object.keys(LIKELY_BUGS);

/** The warnings of the enabled lints, in source order. A file with errors gets none: its names may be unresolved. */
export function lint(unit: Unit, enabled: (code: string) => boolean): Diagnostic[] {
  const codes = lintCodes.filter((code) => enabled(code));
  if (codes.length === 0 || hasErrors(unit.diagnostics)) return [];
  const index = new UnitIndex(unit);
  const found: { start: number; diagnostic: Diagnostic }[] = [];
  for (const code of codes) {
    RULES[code](index, (message, span) => {
      const diagnostic = diagnose({ code, severity: "warning", ...message }, unit.source, span);
      found.push({ start: span.start, diagnostic });
    });
  }
  return found.sort((first, second) => first.start - second.start).map(({ diagnostic }) => diagnostic);
}
