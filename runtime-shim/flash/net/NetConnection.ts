import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import { notProvided } from "../../as3/errors/notProvided.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { ASObject } from "../../as3/types.js";
import { checkedEncoding, oneOf } from "../../player/arguments.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { NetStatusEvent } from "../events/NetStatusEvent.js";

const NO_NONCE = "0".repeat(64);

/**
 * @missing addHeader, call
 * @partial connect: takes only null, since there is no RTMP or remoting
 */
export class NetConnection extends EventDispatcher {
  private static $defaultObjectEncoding: uint = 3;

  private $client: ASObject = this;
  private $objectEncoding: uint = NetConnection.$defaultObjectEncoding;
  private $connected = false;
  private $uri: string = null;
  $proxyType: string = "none";
  $maxPeerConnections: uint = 8;

  constructor() {
    super();
  }

  static get defaultObjectEncoding(): uint {
    return NetConnection.$defaultObjectEncoding;
  }

  static set defaultObjectEncoding(value: uint) {
    NetConnection.$defaultObjectEncoding = checkedEncoding(value);
  }

  get objectEncoding(): uint {
    return this.$objectEncoding;
  }

  set objectEncoding(value: uint) {
    this.$objectEncoding = checkedEncoding(value);
  }

  get client(): ASObject {
    return this.$client;
  }

  set client(value: ASObject) {
    this.$client = value !== null && typeof value === "object" ? value : throwError(2004);
  }

  get proxyType(): string {
    return this.$proxyType;
  }

  set proxyType(value: string) {
    this.$proxyType = oneOf(value, ["none", "HTTP", "CONNECTOnly", "CONNECT", "best"], "proxyType");
  }

  get maxPeerConnections(): uint {
    return this.$maxPeerConnections;
  }

  set maxPeerConnections(value: uint) {
    this.$maxPeerConnections = value >>> 0;
  }

  get connected(): boolean {
    return this.$connected;
  }

  get uri(): string {
    return this.$uri;
  }

  get connectedProxyType(): string {
    return this.$whenConnected("none");
  }

  get usingTLS(): boolean {
    return this.$whenConnected(false);
  }

  get protocol(): string {
    return this.$whenConnected("rtmp");
  }

  get nearID(): string {
    return this.$whenConnected("");
  }

  get farID(): string {
    return this.$whenConnected("");
  }

  get nearNonce(): string {
    return this.$whenConnected(NO_NONCE);
  }

  get farNonce(): string {
    return this.$whenConnected(NO_NONCE);
  }

  get unconnectedPeerStreams(): any[] {
    return this.$whenConnected([]);
  }

  connect(command: string, ..._arguments: any[]): void {
    if (command != null) throw notProvided("A NetConnection to a server");
    this.close();
    this.$connected = true;
    this.$uri = "null";
    this.$announce("NetConnection.Connect.Success");
  }

  close(): void {
    if (!this.$connected) return;
    this.$connected = false;
    this.$uri = null;
    this.$announce("NetConnection.Connect.Closed");
  }

  private $whenConnected<T>(value: T): T {
    return this.$connected ? value : throwError(2126);
  }

  private $announce(code: string): void {
    this.$dispatch(new NetStatusEvent(NetStatusEvent.NET_STATUS, false, false, { code, level: "status" }));
  }

  static {
    declareClass(this, "flash.net::NetConnection");
  }
}
