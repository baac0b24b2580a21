/** The lints' messages. Each lint adds its code. */
export interface LintMessage {
  readonly text: string;
  readonly hint?: string;
}

export function misspeltConstructor(method: string, type: string): LintMessage {
  return {
    text: `"${method}" looks like the constructor of ${type}, but it is an ordinary method.`,
    hint: `"new ${type}" doesn't run it. Rename it to ${type} if it should.`,
  };
}

export function uncalledMethod(name: string): LintMessage {
  return { text: `"${name}" is named here but not called.`, hint: `Write ${name}().` };
}

export function shadowedMember(name: string, owner: string, isStatic: boolean): LintMessage {
  return {
    text: `The local "${name}" hides a member of ${owner}, in the whole of its function.`,
    hint: `Rename it, or reach the member as ${isStatic ? owner : "this"}.${name}.`,
  };
}

export function duplicateVariable(name: string): LintMessage {
  return {
    text: `"${name}" is already declared.`,
    hint: "Both declarations are one variable, which belongs to the whole function.",
  };
}

export function unusedImport(name: string): LintMessage {
  return { text: `Nothing in this file uses the import of ${name}.` };
}

export function unusedLocal(name: string): LintMessage {
  return { text: `The local "${name}" is never used.` };
}

export function unusedPrivateMember(name: string): LintMessage {
  return { text: `The private member "${name}" is never used.` };
}

export function missingType(name: string, isResult: boolean): LintMessage {
  return {
    text: `"${name}" has no ${isResult ? "return " : ""}type.`,
    hint: `It becomes "any" in TypeScript. Write ":*" if that is intended.`,
  };
}

export function strayComma(): LintMessage {
  return { text: "An extra comma leaves an empty element in this array." };
}

export function unreachableCode(): LintMessage {
  return { text: "This code never runs." };
}

export function assignmentInCondition(): LintMessage {
  return {
    text: "This condition assigns a value.",
    hint: `Write "==" to compare, or put the assignment in parentheses of its own.`,
  };
}

export function nanComparison(result: boolean): LintMessage {
  return { text: `This comparison with NaN is always ${result}.`, hint: "Use isNaN(value)." };
}

export function emptyBody(keyword: string): LintMessage {
  return { text: `This semicolon is the whole body of the "${keyword}".`, hint: `Remove it, or write "{}".` };
}

export function protoKey(): LintMessage {
  return {
    text: `On a plain object, JavaScript takes "__proto__" for the link to the prototype. Flash took it for any other key.`,
    hint: "Keep such keys in a Dictionary.",
  };
}
