export interface XmlSettings {
  ignoreComments: boolean;
  ignoreProcessingInstructions: boolean;
  ignoreWhitespace: boolean;
  prettyPrinting: boolean;
  prettyIndent: number;
}

export function defaultSettings(): XmlSettings {
  return {
    ignoreComments: true,
    ignoreProcessingInstructions: true,
    ignoreWhitespace: true,
    prettyPrinting: true,
    prettyIndent: 2,
  };
}

/** The state behind XML's static properties. */
export const settings: XmlSettings = /* @__PURE__ */ defaultSettings();

/** Takes each setting that the object has with the right type. */
export function changeSettings(source: Partial<XmlSettings>): void {
  for (const [name, current] of Object.entries(settings)) {
    const value = source[name as keyof XmlSettings];
    if (typeof value === typeof current) Reflect.set(settings, name, typeof value === "number" ? value | 0 : value);
  }
}
