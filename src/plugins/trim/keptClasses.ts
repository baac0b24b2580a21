/** A use of a class that no bundler drops. */
export function useOfClass(variable: string, name: string): string {
  return `\nObject.defineProperty(${variable}, "name", { value: ${JSON.stringify(name)} });`;
}

/** A runtime class that is loaded only to be found by name needs a use, or the bundler drops its import. */
export function keptClasses(code: string): string {
  const imports = [...code.matchAll(/^import ("(?:as3ts\/|#)[\w/]+\/([A-Z]\w*)");/gm)];
  const uses = imports.map(
    ([, specifier, name], at) =>
      `\nimport { ${name} as as3ts$${at} } from ${specifier};${useOfClass(`as3ts$${at}`, name)}`,
  );
  return uses.join("");
}
