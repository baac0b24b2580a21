import { declareClass } from "../../as3/classes/declareClass.js";
import { stringOf } from "../../as3/conversions.js";
import { caught } from "../../as3/errors/caught.js";
import { flashError, throwError } from "../../as3/errors/flashError.js";
import { callProperty } from "../../as3/properties/access.js";
import type { ASObject } from "../../as3/types.js";
import { required } from "../../player/arguments.js";
import { currentPlayer } from "../../player/current.js";
import { reportFailure } from "../../player/net/failures.js";
import type { Player } from "../../player/Player.js";
import { AsyncErrorEvent } from "../events/AsyncErrorEvent.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { StatusEvent } from "../events/StatusEvent.js";
import { ByteArray } from "../utils/ByteArray.js";

const MOST_BYTES = 40 * 1024;
const RESERVED_METHODS = ["send", "connect", "close", "allowDomain", "allowInsecureDomain", "domain"];

const listeners = new Map<string, { connection: LocalConnection; player: Player; withdraw: () => void }>();

/** @partial send: reaches only the programs on the same page */
export class LocalConnection extends EventDispatcher {
  private $client: ASObject = this;
  private $name: string = null;
  $isPerUser = false;

  constructor() {
    super();
  }

  static get isSupported(): boolean {
    return true;
  }

  get client(): ASObject {
    return this.$client;
  }

  set client(value: ASObject) {
    this.$client = value !== null && typeof value === "object" ? value : throwError(2004);
  }

  get isPerUser(): boolean {
    return this.$isPerUser;
  }

  set isPerUser(value: boolean) {
    this.$isPerUser = !!value;
  }

  get domain(): string {
    return /^https?:\/\/([^/:]+)/.exec(currentPlayer().url)?.[1] ?? "localhost";
  }

  connect(connectionName: string): void {
    const name = this.$qualified(connectionName);
    if (connectionName.includes(":")) throw flashError(2004);
    if (this.$name !== null || listeners.has(name)) throw flashError(2082);
    const player = currentPlayer();
    const withdraw = player.onStop(() => this.close());
    listeners.set((this.$name = name), { connection: this, player, withdraw });
  }

  close(): void {
    if (this.$name === null) throw flashError(2083);
    listeners.get(this.$name).withdraw();
    listeners.delete(this.$name);
    this.$name = null;
  }

  send(connectionName: string, methodName: string, ...args: any[]): void {
    const name = this.$qualified(connectionName);
    if (RESERVED_METHODS.includes(nonEmpty(methodName, "methodName"))) throw flashError(2004);
    const message = new ByteArray();
    message.objectEncoding = 0;
    for (const argument of args) message.writeObject(argument);
    if (message.length > MOST_BYTES) throw flashError(2084);

    const wasListening = listeners.has(name);
    currentPlayer().schedule(() => {
      const listener = wasListening ? listeners.get(name) : undefined;
      const event = new StatusEvent(StatusEvent.STATUS, false, false, null, listener ? "status" : "error");
      if (!listener) return reportFailure(this, event, "StatusEvent", "level=error, code=");
      this.$dispatch(event);
      listener.player.run(() => listener.connection.$receive(methodName, message));
    });
  }

  // Programs on one page can already reach each other, so there is nothing to allow.

  allowDomain(..._domains: any[]): void {}

  allowInsecureDomain(..._domains: any[]): void {}

  private $qualified(connectionName: string): string {
    const name = nonEmpty(connectionName, "connectionName");
    return (/^_|:/.test(name) ? name : `${this.domain}:${name}`).toLowerCase();
  }

  $receive(methodName: string, message: ByteArray): void {
    const args: any[] = [];
    for (message.position = 0; message.bytesAvailable > 0;) args.push(message.readObject());
    try {
      callProperty(this.$client, methodName, ...args);
    } catch (thrown) {
      const error = caught(thrown);
      const { message: text } = flashError(2095, "flash.net.LocalConnection", methodName);
      const event = new AsyncErrorEvent(AsyncErrorEvent.ASYNC_ERROR, false, false, text, error);
      reportFailure(this, event, "AsyncErrorEvent", `text=${text} error=${stringOf(error)}`);
    }
  }

  static {
    declareClass(this, "flash.net::LocalConnection");
  }
}

function nonEmpty(text: string, parameter: string): string {
  return required(text, parameter) || throwError(2085, parameter);
}
