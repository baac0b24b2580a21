import { fetchResponse } from "../fetchResponse.js";
import type { Canvas, Host, HostRequest, HostResponse, HostScreen, HostStorage, RgbaImage } from "../Host.js";
import type { HostDialogs } from "../HostDialogs.js";
import { pixelsOf } from "../pixelsOf.js";
import { isCutShort } from "./isCutShort.js";
import { fileStorage, memoryStorage } from "./storage.js";
import type { VirtualClock } from "./VirtualClock.js";

export interface NodeHostOptions {
  /** Where relative addresses start. By default, the working directory. */
  directory?: string;
  /** The paths of files that lie elsewhere, by their relative address. */
  files?: ReadonlyMap<string, string>;
  /** Where SharedObjects are saved. Without it they last until the run ends. */
  storageDirectory?: string;
  screen?: HostScreen;
  /** Answers file dialogs. Without it, each one is cancelled. */
  dialogs?: HostDialogs;
  /** Takes each `fscommand`. */
  onCommand?(command: string, args: string): void;
  /** By default, lines go to standard output. */
  trace?(line: string): void;
  /** Takes each uncaught error. By default, they go to standard error. */
  onError?(error: unknown): void;
}

type Skia = typeof import("@napi-rs/canvas");

let loadedSkia: Skia = null;

/** Loading it takes longer than running a small program, so it waits until something is drawn. */
function skia(): Skia {
  return (loadedSkia ??= process.getBuiltinModule("node:module").createRequire(import.meta.url)("@napi-rs/canvas"));
}

export class NodeHost implements Host {
  readonly headless = true;
  readonly baseUrl: string;
  readonly screen: HostScreen;
  readonly storage: HostStorage;
  readonly dialogs: HostDialogs;
  errorCount = 0;
  private readonly options: NodeHostOptions;
  private readonly clock: VirtualClock;
  private clipboard = "";

  constructor(clock: VirtualClock, options: NodeHostOptions) {
    this.clock = clock;
    this.options = options;
    this.baseUrl = process.getBuiltinModule("node:url").pathToFileURL(`${options.directory ?? process.cwd()}/`).href;
    this.screen = options.screen ?? { width: 1920, height: 1080, pixelRatio: 1 };
    this.dialogs = options.dialogs;
    this.storage = options.storageDirectory ? fileStorage(options.storageDirectory) : memoryStorage();
  }

  now(): number {
    return this.clock.now();
  }

  trace(line: string): void {
    if (this.options.trace) this.options.trace(line);
    else printLine(line);
  }

  reportError(error: unknown): void {
    this.errorCount++;
    (this.options.onError ?? console.error)(error);
  }

  command(command: string, args: string): void {
    this.options.onCommand?.(command, args);
  }

  createCanvas(width: number, height: number): Canvas {
    return skia().createCanvas(width, height) as unknown as Canvas;
  }

  createPath(): Path2D {
    return new (skia().Path2D)() as unknown as Path2D;
  }

  async decodeImage(bytes: Uint8Array): Promise<RgbaImage> {
    const file = Buffer.from(bytes);
    if (isCutShort(file)) throw new Error("The image is cut short.");
    return pixelsOf((await skia().loadImage(file)) as unknown as ImageBitmap, this);
  }

  async registerFont(family: string, bytes: Uint8Array): Promise<void> {
    if (!skia().GlobalFonts.register(Buffer.from(bytes), family))
      throw new Error(`The font "${family}" can't be read.`);
  }

  async fetch(request: HostRequest): Promise<HostResponse> {
    const url = new URL(request.url, this.baseUrl);
    if (url.protocol !== "file:") return fetchResponse(url, request);
    const file = await process
      .getBuiltinModule("node:fs/promises")
      .readFile(this.movedFile(url) ?? url, { signal: request.signal });
    const pieces = file.length > 0 ? [new Uint8Array(file)] : [];
    return { url: url.href, status: 0, headers: [], length: file.length, read: async () => pieces.pop() ?? null };
  }

  private movedFile({ pathname }: URL): string | undefined {
    const base = new URL(this.baseUrl).pathname;
    return pathname.startsWith(base)
      ? this.options.files?.get(decodeURIComponent(pathname.slice(base.length)))
      : undefined;
  }

  readClipboard(): string {
    return this.clipboard;
  }

  writeClipboard(text: string): void {
    this.clipboard = text;
  }
}

function printLine(line: string): void {
  const { stdout } = process;
  if (!stdout.listeners("error").includes(stopAtClosedPipe)) stdout.on("error", stopAtClosedPipe);
  stdout.write(`${line}\n`);
}

/** The reader has all that it wants, as `head` does. */
function stopAtClosedPipe(error: Error & { code?: string }): void {
  if (error.code !== "EPIPE") throw error;
  process.exit();
}
