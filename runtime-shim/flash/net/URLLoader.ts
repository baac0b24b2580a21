import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import type { uint } from "../../as3/toplevel/uint.js";
import { Transfer } from "../../player/net/Transfer.js";
import { Event } from "../events/Event.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { byteArrayOf } from "../utils/ByteArray.js";
import { URLLoaderDataFormat } from "./URLLoaderDataFormat.js";
import type { URLRequest } from "./URLRequest.js";
import { URLVariables } from "./URLVariables.js";

export class URLLoader extends EventDispatcher {
  data: any = undefined;
  dataFormat: string = URLLoaderDataFormat.TEXT;
  bytesLoaded: uint = 0;
  bytesTotal: uint = 0;

  private $transfer: Transfer = null;

  constructor(request: URLRequest = null) {
    super();
    this.$construct(request);
  }

  $construct(request: URLRequest = null): void {
    if (request) this.load(request);
  }

  load(request: URLRequest): void {
    this.$transfer?.cancel();
    this.$transfer = new Transfer(this, request, {
      progressed: (loaded, total) => {
        this.bytesLoaded = loaded;
        this.bytesTotal = total;
      },
      finished: (bytes) => {
        this.bytesLoaded = this.bytesTotal = bytes.length;
        this.data = decoded(bytes, this.dataFormat);
        this.$dispatch(new Event(Event.COMPLETE));
      },
      failed: (bytes) => {
        // An error page is seldom name=value pairs.
        const isVariables = this.dataFormat === URLLoaderDataFormat.VARIABLES;
        this.data = decoded(bytes, isVariables ? URLLoaderDataFormat.TEXT : this.dataFormat);
      },
    });
  }

  close(): void {
    if (!this.$transfer) throwError(2029);
    this.$transfer.cancel();
  }

  static {
    declareClass(this, "flash.net::URLLoader", {
      members: { dataFormat: "String", bytesLoaded: "uint", bytesTotal: "uint" },
    });
  }
}

function decoded(bytes: Uint8Array, format: string): unknown {
  const array = byteArrayOf(bytes);
  if (format === URLLoaderDataFormat.BINARY) return array;
  return format === URLLoaderDataFormat.VARIABLES ? new URLVariables(array.toString()) : array.toString();
}
