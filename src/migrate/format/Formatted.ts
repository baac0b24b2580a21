export const PRINT_WIDTH = 120;

export interface Unformatted {
  readonly code: string;
  /** Of its source map. */
  readonly mappings: string | undefined;
}

export interface Formatted extends Unformatted {
  /** Why it was left as it was. */
  readonly failure?: string;
}
