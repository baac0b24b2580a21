import { Event } from "../../flash/events/Event.js";
import type { EventDispatcher } from "../../flash/events/EventDispatcher.js";
import { HTTPStatusEvent } from "../../flash/events/HTTPStatusEvent.js";
import { ProgressEvent } from "../../flash/events/ProgressEvent.js";
import type { URLRequest } from "../../flash/net/URLRequest.js";
import type { HostResponse } from "../../host/Host.js";
import { currentPlayer } from "../current.js";
import { joinBytes } from "../joinBytes.js";
import { dispatchIOError } from "./failures.js";
import { absoluteUrl, hostRequestOf } from "./hostRequest.js";

export interface TransferHandlers {
  /** Takes each piece as it arrives. Without it, the pieces are joined for `finished` and `failed`. */
  received?(piece: Uint8Array): void;
  /** Called after the open event, unless the answer is an HTTP error. */
  opened?(total: number): void;
  /** Called before each progress event. */
  progressed?(loaded: number, total: number): void;
  /** Dispatches `complete`, or whatever else follows. */
  finished(bytes: Uint8Array, url: string): void;
  /** Called before the ioError event, with the body of the error page if there was one. */
  failed?(bytes: Uint8Array): void;
  /** The error that the ioError event names: #2032 unless given. A download that broke off had begun well. */
  errorID?(brokeOff: boolean): number;
  /** Leaves out the httpStatus event, which a Sound doesn't have. */
  withoutStatus?: boolean;
}

/** One download, with the events that all of Flash's loaders share: open, progress, httpStatus and ioError. */
export class Transfer {
  readonly url: string;
  /** Neither ended nor cancelled. */
  active = true;

  private readonly player = currentPlayer();
  private readonly aborter = new AbortController();
  private readonly target: EventDispatcher;
  private readonly handlers: TransferHandlers;
  private readonly withdrawCleanUp: () => void;
  private readonly pieces: Uint8Array[] = [];
  private response: HostResponse = null;
  private loaded = 0;

  constructor(target: EventDispatcher, request: URLRequest, handlers: TransferHandlers) {
    const { host } = this.player;
    const outgoing = { ...hostRequestOf(request), signal: this.aborter.signal };
    this.target = target;
    this.handlers = handlers;
    this.url = absoluteUrl(outgoing.url, host);
    this.withdrawCleanUp = this.player.onStop(() => this.cancel());
    this.await(host.fetch(outgoing), (response) => {
      this.response = response;
      this.readNext();
      target.$dispatch(new Event(Event.OPEN));
      if (this.active && response.status < 400) handlers.opened?.(response.length);
    });
  }

  cancel(): void {
    this.deactivate();
    this.aborter.abort();
  }

  private deactivate(): void {
    this.active = false;
    this.withdrawCleanUp();
  }

  private await<T>(work: Promise<T>, next: (result: T) => void): void {
    this.player.after(
      work,
      (result) => this.active && next(result),
      () => this.active && this.end(false),
    );
  }

  /** Each step starts the next read before it dispatches, so that a listener that throws can't stall the download. */
  private readNext(): void {
    this.await(this.response.read(), (piece) => {
      if (!piece) return this.end(this.response.status < 400);
      this.readNext();
      this.loaded += piece.length;
      if (this.handlers.received) this.handlers.received(piece);
      else this.pieces.push(piece);
      // A compressed body announces less than it holds.
      const total = this.response.length && Math.max(this.response.length, this.loaded);
      this.handlers.progressed?.(this.loaded, total);
      this.target.$dispatch(new ProgressEvent(ProgressEvent.PROGRESS, false, false, this.loaded, total));
    });
  }

  private end(succeeded: boolean): void {
    const { handlers, response, target } = this;
    if (!handlers.withoutStatus) {
      const status = new HTTPStatusEvent(HTTPStatusEvent.HTTP_STATUS, false, false, response?.status ?? 0);
      this.player.run(() => target.$dispatch(status));
      if (!this.active) return;
    }
    this.deactivate();
    const bytes = joinBytes(this.pieces.splice(0));
    if (succeeded) return handlers.finished(bytes, response.url);
    handlers.failed?.(bytes);
    dispatchIOError(target, handlers.errorID?.(response?.status < 400) ?? 2032, this.url);
  }
}
