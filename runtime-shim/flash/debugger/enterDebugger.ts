export function enterDebugger(): void {
  // oxlint-disable-next-line no-debugger
  debugger;
}
