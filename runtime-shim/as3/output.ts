export type TraceOutput = (line: string) => void;

let output: TraceOutput = (line) => console.log("%s", line);

/** Sends each line of `trace`, without its line end, somewhere other than the console. Returns the earlier output. */
export function setTraceOutput(next: TraceOutput): TraceOutput {
  const earlier = output;
  output = next;
  return earlier;
}

export function writeTrace(line: string): void {
  output(line);
}
