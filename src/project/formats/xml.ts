import { parseXml, XmlElement, type XmlError } from "@rgrove/parse-xml";
import type { SettingsFile } from "./Settings.js";

export type { XmlElement };

export function readXml(file: SettingsFile, rootNames: readonly string[]): XmlElement {
  // Hand-edited files have what a strict parser refuses: space before the declaration, "--" in a comment.
  const text = file.source.text.replace(/<\?xml[^>]*>|<!--[^]*?-->/g, (match) => " ".repeat(match.length));
  let root: XmlElement | null;
  try {
    root = parseXml(text, { ignoreUndefinedEntities: true }).root;
  } catch (error) {
    const { message, pos } = error as XmlError;
    file.fail(message.replace(/ \(line \d+[^]*/, ""), pos);
  }
  if (!root || !rootNames.includes(root.name)) file.fail(`its root element should be <${rootNames[0]}>`);
  return root;
}

/** The elements at a path of names such as "compiler/source-path/path-element". */
export function select(parent: XmlElement, path: string): XmlElement[] {
  let found = [parent];
  for (const name of path.split("/")) {
    found = found.flatMap(({ children }) =>
      children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name),
    );
  }
  return found;
}

export function textsAt(parent: XmlElement, path: string): string[] {
  return select(parent, path).map(({ text }) => text.trim());
}

/** The values that one attribute has on the elements at a path, where they aren't empty. */
export function attributesAt(parent: XmlElement, path: string, name: string): string[] {
  return select(parent, path).flatMap(({ attributes }) => attributes[name] || []);
}
