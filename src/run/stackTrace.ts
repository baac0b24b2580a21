import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { EmittedModule } from "../emit/emitProgram.js";
import { displayPath } from "../util/paths.js";

const FRAME = /^\s+at (?:async )?(?:(.*?) \()?(.+):(\d+):(\d+)\)?$/;
const MOST_FRAMES = 32;

/** Turns V8's stack traces into traces of `.as` files and lines. A module's source map is made on first need. */
export class StackMapper {
  private readonly modulesByUrl: ReadonlyMap<string, EmittedModule>;
  private readonly maps = new Map<EmittedModule, TraceMap | undefined>();

  constructor(modulesByUrl: ReadonlyMap<string, EmittedModule>) {
    this.modulesByUrl = modulesByUrl;
  }

  /** A line for each frame of the program's own. Those of the runtime and of Node are left out. */
  frames(stack: string): string[] {
    return stack
      .split("\n")
      .flatMap((line) => this.frame(line) ?? [])
      .slice(0, MOST_FRAMES);
  }

  private frame(text: string): string | undefined {
    const [, name, url, line, column] = FRAME.exec(text) ?? [];
    const module = this.modulesByUrl.get(url);
    const map = module && this.mapOf(module);
    if (!map) return undefined;
    const place = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
    if (place.source === null) return undefined;
    const location = `${displayPath(place.source)}:${place.line}:${place.column + 1}`;
    return name ? `    at ${name} (${location})` : `    at ${location}`;
  }

  private mapOf(module: EmittedModule): TraceMap | undefined {
    if (!this.maps.has(module)) {
      const map = module.map();
      this.maps.set(module, map && new TraceMap(map));
    }
    return this.maps.get(module);
  }
}
