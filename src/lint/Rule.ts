import type { LintMessage } from "../diagnostics/messages/lint.js";
import type { Span } from "../syntax/tree.js";
import type { UnitIndex } from "./UnitIndex.js";

export type Report = (message: LintMessage, span: Span) => void;

export type Rule = (index: UnitIndex, report: Report) => void;
