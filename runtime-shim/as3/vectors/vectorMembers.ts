import { AS3_URI, type ClassDeclaration } from "../classes/declaration.js";

/** Each method's parameters, so that an untyped call has its arguments counted. The methods coerce the rest. */
const PARAMETERS: Record<string, string[]> = {
  concat: ["..."],
  every: ["Function", "Object="],
  filter: ["Function", "Object="],
  forEach: ["Function", "Object="],
  indexOf: ["*", "Number="],
  insertAt: ["int", "*"],
  join: ["String="],
  lastIndexOf: ["*", "Number="],
  map: ["Function", "Object="],
  pop: [],
  push: ["..."],
  removeAt: ["int"],
  reverse: [],
  shift: [],
  slice: ["Number=", "Number="],
  some: ["*", "Object="],
  sort: ["*"],
  splice: ["Number", "Number", "..."],
  toLocaleString: [],
  toString: [],
  unshift: ["..."],
};

export const PROTOTYPE_METHODS: string[] = Object.keys(PARAMETERS).filter((name) => !name.endsWith("At"));

export function vectorMembers(): ClassDeclaration["members"] {
  const members: ClassDeclaration["members"] = { length: { kind: "accessor", type: "uint", setter: "setLength" } };
  for (const [name, parameters] of Object.entries(PARAMETERS)) {
    members[name] = { kind: "method", type: "*", uri: AS3_URI, parameters };
  }
  return members;
}
