import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import { deleteProperty, setProperty } from "../../as3/properties/access.js";
import type { int } from "../../as3/toplevel/int.js";
import type { uint } from "../../as3/toplevel/uint.js";
import type { ASObject } from "../../as3/types.js";
import { checkedEncoding } from "../../player/arguments.js";
import { currentPlayer } from "../../player/current.js";
import { toBase64 } from "../../player/net/base64.js";
import { amfOf, Save } from "../../player/net/Save.js";
import type { Player } from "../../player/Player.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import type { ByteArray } from "../utils/ByteArray.js";
import { SharedObjectFlushStatus } from "./SharedObjectFlushStatus.js";

const FORBIDDEN_IN_NAME = /[~%&\\;:"',<>?#\s]/;

/** A program's shared objects. Like Flash, it saves them when the program ends or its page is left. */
class OpenObjects {
  readonly byPath = new Map<string, SharedObject>();

  constructor(player: Player) {
    const saveAll = (): void => this.byPath.forEach((object) => player.run(() => object.$saveIfChanged()));
    player.onStop(saveAll);
    if (player.host.headless) return;
    // A phone may discard a hidden page without another word.
    for (const type of ["pagehide", "visibilitychange"]) {
      addEventListener(type, saveAll);
      player.onStop(() => removeEventListener(type, saveAll));
    }
  }
}

/** @missing getRemote, connect, send, fps, deleteAll, getDiskUsage, preventBackup */
export class SharedObject extends EventDispatcher {
  private static $defaultObjectEncoding: uint = 3;

  private $data: ASObject = {};
  private $client: ASObject = this;
  private $objectEncoding: uint = SharedObject.$defaultObjectEncoding;
  private $save: Save = null;
  /** The data as last read or written, to tell whether it has changed. */
  private $saved: string = null;

  constructor() {
    super();
  }

  static getLocal(name: string, localPath: string = null, secure: boolean = false): SharedObject {
    const player = currentPlayer();
    const { pathname, protocol } = new URL(player.url);
    if (!name || FORBIDDEN_IN_NAME.test(name) || (secure && protocol !== "https:")) throwError(2134);

    const path = `${secure ? "secure:" : ""}${(localPath ?? pathname).replace(/\/$/, "")}/${name}`;
    const { byPath } = player.service(OpenObjects);
    if (!byPath.has(path)) {
      const object = new SharedObject();
      object.$save = new Save(player.host.storage, path);
      object.$data = object.$save.read();
      object.$saved = object.$snapshot();
      byPath.set(path, object);
    }
    return byPath.get(path);
  }

  static get defaultObjectEncoding(): uint {
    return SharedObject.$defaultObjectEncoding;
  }

  static set defaultObjectEncoding(value: uint) {
    SharedObject.$defaultObjectEncoding = checkedEncoding(value);
  }

  get data(): ASObject {
    return this.$data;
  }

  get client(): ASObject {
    return this.$client;
  }

  set client(value: ASObject) {
    this.$client = value ?? throwError(2004);
  }

  get objectEncoding(): uint {
    return this.$objectEncoding;
  }

  set objectEncoding(value: uint) {
    this.$objectEncoding = checkedEncoding(value);
  }

  get size(): uint {
    return Object.keys(this.$data).length === 0 ? 0 : this.$amf().length;
  }

  flush(_minDiskSpace: int = 0): string {
    return this.$write() ? SharedObjectFlushStatus.FLUSHED : throwError(2130);
  }

  clear(): void {
    for (const name of Object.keys(this.$data)) delete this.$data[name];
    this.$save?.remove();
    this.$saved = this.$snapshot();
  }

  close(): void {
    this.$saveIfChanged();
  }

  setProperty(propertyName: string, value: ASObject = null): void {
    if (value === null) deleteProperty(this.$data, propertyName);
    else setProperty(this.$data, propertyName, value);
  }

  /** Only a remote object needs telling: a local one is saved whole. */
  setDirty(_propertyName: string): void {}

  /** An object that was only read is left alone, so that it can't undo what another page has saved since. */
  $saveIfChanged(): void {
    if (this.$snapshot() !== this.$saved) this.$write();
  }

  private $write(): boolean {
    const amf = this.$amf();
    if (!this.$save?.write(amf)) return false;
    this.$saved = toBase64(amf.$bytes);
    return true;
  }

  private $amf(): ByteArray {
    return amfOf(this.$data, this.$objectEncoding);
  }

  private $snapshot(): string {
    return toBase64(this.$amf().$bytes);
  }

  static {
    declareClass(this, "flash.net::SharedObject");
  }
}
