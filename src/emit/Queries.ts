/** The way to a value, and where it led in the subjects that it was last followed through. */
interface Path {
  readonly parent: Path | undefined;
  readonly key: PropertyKey;
  subjects?: object;
  value?: any;
}

interface Query {
  readonly path: Path;
  /** Absent when a property was read and not called. */
  readonly args: readonly unknown[] | undefined;
  readonly answer: unknown;
}

const DEEPEST_ANSWER = 4;
/** The answer for an object or a function, of which only the parts or the calls are noted. */
const ASKABLE = Symbol("askable");

/**
 * Notes each question that is put to some objects through `view`, so as to tell later whether their successors give the
 * same answers. Where it can't tell, it says that they don't.
 */
export class Queries<Subjects extends object> {
  readonly view: Subjects;
  private subjects: Subjects;
  private readonly asked: Query[] = [];
  private isComplete = true;

  constructor(subjects: Subjects) {
    this.subjects = subjects;
    this.view = this.viewOfObject({ parent: undefined, key: "" }) as Subjects;
  }

  /** Asks again in the first order. From then on, `view` shows the new subjects. */
  holdFor(subjects: Subjects): boolean {
    this.subjects = subjects;
    return this.isComplete && this.asked.every(({ path, args, answer }) => areAlike(this.ask(path, args), answer, 0));
  }

  private valueAt(path: Path): any {
    if (path.subjects !== this.subjects) {
      path.subjects = this.subjects;
      path.value = path.parent ? this.valueAt(path.parent)?.[path.key] : this.subjects;
    }
    return path.value;
  }

  private ask(path: Path, args: Query["args"]): unknown {
    const value = this.valueAt(path);
    if (args) return value.apply(path.parent!.value, args);
    return isAskable(value) ? ASKABLE : value;
  }

  private note(path: Path, args?: Query["args"]): unknown {
    const answer = this.ask(path, args);
    this.asked.push({ path, args, answer });
    return answer;
  }

  private viewOf(path: Path): unknown {
    const answer = this.note(path);
    if (answer !== ASKABLE) return answer;
    return typeof this.valueAt(path) === "function" ? this.viewOfFunction(path) : this.viewOfObject(path);
  }

  private viewOfFunction(path: Path): (...args: unknown[]) => unknown {
    const noted = new Set<unknown>();
    return (...args) => {
      if (args.length !== 1) return this.note(path, args);
      if (noted.has(args[0])) return this.ask(path, args);
      noted.add(args[0]);
      return this.note(path, args);
    };
  }

  private viewOfObject(path: Path): object {
    const views = new Map<PropertyKey, unknown>();
    const unnoted = (): object => {
      this.isComplete = false;
      return this.valueAt(path);
    };
    // An empty target keeps the view from holding on to the first subjects.
    return new Proxy(
      {},
      {
        get: (_, key) => {
          if (!views.has(key))
            views.set(key, this.viewOf({ parent: path, key, subjects: undefined, value: undefined }));
          return views.get(key);
        },
        has: (_, key) => key in unnoted(),
        ownKeys: () => Reflect.ownKeys(unnoted()),
        getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(unnoted(), key),
      },
    );
  }
}

/** Lists, definitions, nodes and units are answers in themselves. */
function isAskable(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "function";
  return !Array.isArray(value) && !("kind" in value) && !("tree" in value);
}

/** Arrays and object literals are compared by their content, and all else by identity. */
function areAlike(first: any, second: any, depth: number): boolean {
  if (Object.is(first, second)) return true;
  if (depth === DEEPEST_ANSWER || !first || !second || first.constructor !== second.constructor) return false;
  if (Array.isArray(first)) {
    return first.length === second.length && first.every((item, index) => areAlike(item, second[index], depth + 1));
  }
  if (first.constructor !== Object) return false;
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(second).length && keys.every((key) => areAlike(first[key], second[key], depth + 1))
  );
}
