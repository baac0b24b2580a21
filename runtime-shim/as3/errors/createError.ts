import type { Error } from "../toplevel/Error.js";

export type ErrorClass = new (message: string, id: number) => Error;

/** "Error #1034: ...", with `args` in the places that the template marks %1, %2 and so on. */
export function formatMessage(id: number, template: string | undefined, args: readonly unknown[]): string {
  if (template === undefined) return `Error #${id}`;
  return `Error #${id}: ${template.replace(/%(\d)/g, (_, place) => (place > args.length ? "" : String(args[place - 1])))}`;
}

/** Apart from the catalogue, so that a small program need not carry every message. */
export function createError(type: ErrorClass, id: number, template: string, args: readonly unknown[]): Error {
  return new type(formatMessage(id, template, args), id);
}
