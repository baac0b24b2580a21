import { classInfos } from "../classes/declareClass.js";
import { definitions } from "../classes/definitions.js";

interface Frame {
  /** "new Test", "Test.draw", "get size", a function's name, or "". */
  callee: string;
  file: string;
}

const ANONYMOUS = "Function/<anonymous>";
const PROXY_PREFIX = "flash_proxy$";
const PROXY_URI = "http://www.adobe.com/2006/actionscript/flash/proxy";

/**
 * The calls in a JavaScript stack as Flash's debugger named them, such as "game::Rock/fall()". The runtime's own helpers
 * are left out. When the runtime is bundled with the program, so are functions that belong to no declared class.
 */
export function flashFrames(stack: string): string[] {
  const runtime = framesOf(new Error().stack)[0]?.file.replace(/as3\/errors\/stackFrames\..*/, "");
  const frames = framesOf(stack);
  const isRuntime = (frame: Frame): boolean => frame?.file.startsWith(runtime);
  const names = frames.map((frame, index) => {
    if (isRuntime(frame)) return runtimeName(frame);
    // The call that fails this check never began.
    if (frames[index - 1]?.callee === "checkArgumentCount") return null;
    return frame.callee === "" && index === frames.length - 1 ? "global$init" : programName(frame);
  });
  return names.flatMap((name, index) => {
    // Flash's classes that were written in AS3 threw by this method.
    if (frames[index].callee === "throwError" && isRuntime(frames[index + 1]) && names[index + 1])
      return ["Error$/throwError()"];
    // A constructor's body may be a method of its own.
    return name && !(name === names[index - 1] && frames[index].callee.startsWith("new ")) ? [`${name}()`] : [];
  });
}

/** Reads V8's form and that of other engines, as far as the first frame that is the host's. */
function framesOf(stack = ""): Frame[] {
  const frames: Frame[] = [];
  for (const line of stack.split("\n")) {
    const [, callee = "", file] =
      /^\s+at (?:(.+?)(?: \[as .*\])? \()?(.+?):\d+:\d+\)?$/.exec(line) ?? /^(.*?)@(.+):\d+:\d+$/.exec(line) ?? [];
    if (file?.startsWith("node:") || callee.startsWith("async ")) break;
    if (file) frames.push({ callee, file });
  }
  return frames;
}

function programName({ callee, file }: Frame): string {
  if (callee.startsWith("new ")) return qualified(callee.slice("new ".length));
  const [, receiver, accessor = "", member] = /^(?:([\w$]+)\.)?([gs]et )?([\w$]+)$/.exec(callee) ?? [];
  if (!member || (!accessor && (!receiver || receiver === "Object"))) return ANONYMOUS;
  // A file is named for its class.
  const className = receiver && receiver !== "Function" ? receiver : /([\w$]*)\.[^/]*$/.exec(file)?.[1];
  if (member.startsWith("init") && file.includes(`/${member.slice("init".length)}.`))
    return qualified(member.slice("init".length));
  return memberName(qualified(className), accessor, member) ?? `${qualified(className)}/${accessor}${member}`;
}

function runtimeName({ callee }: Frame): string | null {
  // A bundler may put an underscore before a class's name.
  const [, constructs, receiver, accessor = "", member] =
    /^(new )?_?(?:([\w$]+)\.)?([gs]et )?([a-zA-Z][\w$]*)$/.exec(callee) ?? [];
  if (constructs) return /^flash\.(?!errors)/.test(qualified(member)) ? qualified(member) : null;
  if (receiver) return memberName(qualified(receiver), accessor, member);
  if (!accessor) return null;
  // V8 doesn't say whose accessor it is.
  const owners = new Set(
    [...definitions.keys()]
      .filter((name) => /^flash\..*::[A-Z]/.test(name))
      .map((name) => memberName(name, accessor, member)),
  );
  owners.delete(null);
  return owners.size === 1 ? [...owners][0] : null;
}

function qualified(className: string): string {
  return [...definitions.keys()].find((name) => name.endsWith(`::${className}`)) ?? className;
}

/** Names a member by the class that declares it. Null when the class isn't known to have it. */
function memberName(className: string, accessor: string, member: string): string | null {
  const shown = member.startsWith(PROXY_PREFIX) ? `${PROXY_URI}::${member.slice(PROXY_PREFIX.length)}` : member;
  for (let type = definitions.get(className)?.() as Function; type?.prototype; type = Object.getPrototypeOf(type)) {
    const owner = classInfos.get(type)?.name ?? type.name;
    if (Object.hasOwn(type.prototype, member)) return `${owner}/${accessor}${shown}`;
    if (Object.hasOwn(type, member)) return `${owner}$/${accessor}${shown}`;
  }
  return null;
}
