/** Does nothing, as in the release player. */
export function profile(_on: boolean): void {}
