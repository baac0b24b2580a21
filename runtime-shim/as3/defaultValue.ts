export function defaultValue(object: any, first: string, _second: string): any {
  return first === "valueOf" && object.valueOf() !== object ? object.valueOf() : object.toString();
}
