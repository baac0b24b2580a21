import { fetchResponse } from "../fetchResponse.js";
import type { Canvas, Host, HostRequest, HostResponse, HostScreen, HostStorage, RgbaImage } from "../Host.js";
import { pixelsOf } from "../pixelsOf.js";

export interface BrowserHostOptions {
  /** What relative addresses resolve against. By default, the page's. */
  baseUrl?: string;
  /** By default, lines go to the console. */
  trace?(line: string): void;
  /** Takes each uncaught error. By default, they are reported as the page's own. */
  onError?(error: unknown): void;
}

export class BrowserHost implements Host {
  readonly headless = false;
  readonly element: HTMLElement;
  readonly baseUrl: string;
  /** Merely naming `localStorage` throws where it is blocked, so each method does. */
  readonly storage: HostStorage = {
    read: (key) => localStorage.getItem(key),
    write: (key, value) => localStorage.setItem(key, value),
    remove: (key) => localStorage.removeItem(key),
  };
  /** What was last pasted into the program, or copied by it. */
  clipboard = "";
  /** Set during a copy or cut event, which takes the text without asking for a permission. */
  clipboardData: DataTransfer = null;
  private readonly options: BrowserHostOptions;

  constructor(element: HTMLElement, options: BrowserHostOptions = {}) {
    this.element = element;
    this.options = options;
    this.baseUrl = options.baseUrl ? new URL(options.baseUrl, document.baseURI).href : document.baseURI;
  }

  get screen(): HostScreen {
    return { width: screen.width, height: screen.height, pixelRatio: devicePixelRatio };
  }

  now(): number {
    return performance.now();
  }

  trace(line: string): void {
    if (this.options.trace) this.options.trace(line);
    else console.log("%s", line);
  }

  reportError(error: unknown): void {
    if (this.options.onError) this.options.onError(error);
    else reportError(error);
  }

  createCanvas(width: number, height: number, readBack = false): Canvas {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    // The first call settles the context's options.
    canvas.getContext("2d", { willReadFrequently: readBack });
    return canvas;
  }

  createPath(): Path2D {
    return new Path2D();
  }

  async decodeImage(bytes: Uint8Array): Promise<RgbaImage> {
    const image = await createImageBitmap(new Blob([bytes as BlobPart]), { colorSpaceConversion: "none" });
    const pixels = pixelsOf(image, this);
    image.close();
    return pixels;
  }

  async registerFont(family: string, bytes: Uint8Array): Promise<void> {
    document.fonts.add(await new FontFace(family, bytes as BufferSource).load());
  }

  async fetch(request: HostRequest): Promise<HostResponse> {
    return fetchResponse(new URL(request.url, this.baseUrl), request);
  }

  readClipboard(): string {
    return this.clipboard;
  }

  writeClipboard(text: string): void {
    this.clipboard = text;
    if (this.clipboardData) this.clipboardData.setData("text/plain", text);
    else navigator.clipboard?.writeText(text).catch((error) => console.warn("The clipboard wasn't set:", error));
  }
}
