/** How many pixels a filter spreads beyond each side of its input. */
export interface Padding {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function evenPadding(across: number, down: number): Padding {
  return { left: across, top: down, right: across, bottom: down };
}
