import { XmlElement } from "@rgrove/parse-xml";
import { select } from "../formats/xml.js";

export type { XmlElement };
export { select };

export function first(parent: XmlElement | undefined, path: string): XmlElement | undefined {
  return parent && select(parent, path)[0];
}

/** The elements inside the one at a path, whatever their names. */
export function inside(parent: XmlElement | undefined, path?: string): XmlElement[] {
  const holder = path === undefined ? parent : first(parent, path);
  return holder?.children.filter((child) => child instanceof XmlElement) ?? [];
}

/** XFL leaves out each attribute that has its default value. */
export function numberOf(element: XmlElement | undefined, name: string, fallback = 0): number {
  const value = parseFloat(element?.attributes[name] ?? "");
  return Number.isFinite(value) ? value : fallback;
}

export function flagOf(element: XmlElement | undefined, name: string, fallback = false): boolean {
  const value = element?.attributes[name];
  return value === undefined ? fallback : value === "true";
}

/** 0xRRGGBB. */
export function rgbOf(element: XmlElement | undefined, name: string, fallback = 0): number {
  const digits = /^#([\da-f]{6})/i.exec(element?.attributes[name] ?? "")?.[1];
  return digits ? parseInt(digits, 16) : fallback;
}
