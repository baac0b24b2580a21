/** Stands in for the person at a file dialog. */
export interface HostDialogs {
  /** The files chosen; none cancels. A file whose `lastModified` is 0 has no dates. */
  open(filters: readonly { description: string; extension: string }[]): File[];
  /** Keeps a file. False cancels. */
  save(name: string, bytes: Uint8Array): boolean;
}
