import type { HostDialogs } from "./HostDialogs.js";

/** A canvas of either host. Under Node it is @napi-rs/canvas's, which has the part of the interface that we use. */
export type Canvas = HTMLCanvasElement;

/** Pixels as a canvas gives them: R, G, B, A bytes, not premultiplied. */
export interface RgbaImage {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

export interface HostRequest {
  /** Absolute, or relative to the host's `baseUrl`. */
  url: string;
  method?: string;
  headers?: [name: string, value: string][];
  body?: Uint8Array;
  signal?: AbortSignal;
}

export interface HostResponse {
  /** Absolute, after redirects. */
  url: string;
  /** The HTTP status, errors included; 0 for a file. */
  status: number;
  headers: [name: string, value: string][];
  /** The body's size, or 0 when it isn't known. */
  length: number;
  /** The next piece of the body, or null at its end. */
  read(): Promise<Uint8Array | null>;
}

/** Text that outlives the program. Each method throws when storage is blocked; `write` also when it is full. */
export interface HostStorage {
  read(key: string): string | null;
  /** A write that fails leaves the earlier value whole. */
  write(key: string, value: string): void;
  remove(key: string): void;
}

export interface HostScreen {
  width: number;
  height: number;
  pixelRatio: number;
}

/** Everything that differs between a browser and Node. */
export interface Host {
  /** True under Node: there is no page, no sound and no person. */
  readonly headless: boolean;
  /** What relative addresses resolve against. */
  readonly baseUrl: string;
  /** The element that the program was mounted in. */
  readonly element?: HTMLElement;
  readonly screen: HostScreen;
  readonly storage: HostStorage;
  /** Only for a host that has no person to ask. */
  readonly dialogs?: HostDialogs;

  /** Milliseconds since some fixed moment. Under Node this is the virtual clock. */
  now(): number;
  trace(line: string): void;
  /** Shows an error that the program didn't catch. */
  reportError(error: unknown): void;
  /** Takes an `fscommand` where there is no page to take it. */
  command?(command: string, args: string): void;

  /** `readBack` says that its pixels will be read, so it should stay off the GPU. */
  createCanvas(width: number, height: number, readBack?: boolean): Canvas;
  createPath(): Path2D;
  /** Decodes PNG, JPEG or GIF. Rejects when the bytes are broken. */
  decodeImage(bytes: Uint8Array): Promise<RgbaImage>;
  /** Makes a TrueType or OpenType font available to canvases as `family`. */
  registerFont(family: string, bytes: Uint8Array): Promise<void>;

  /** Rejects when there is no answer: a missing file, a refused connection. */
  fetch(request: HostRequest): Promise<HostResponse>;
  readClipboard(): string;
  writeClipboard(text: string): void;
}
