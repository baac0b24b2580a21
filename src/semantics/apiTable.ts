/** The runtime's API as the analyzer reads it: plain JSON, written by `scripts/api-table`. */
export interface ApiTable {
  readonly version: 1;
  /** By dotted name: "flash.geom.Point", "trace". */
  readonly definitions: Readonly<Record<string, unknown>>;
}
