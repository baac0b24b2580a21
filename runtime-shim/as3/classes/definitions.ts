/** What `getDefinitionByName` can find, by qualified name. */
export const definitions: Map<string, () => unknown> = new Map();

/** Lets `getDefinitionByName` find a package's function, variable or namespace. */
export function declareDefinition(name: string, read: () => unknown): void {
  definitions.set(name, read);
}
