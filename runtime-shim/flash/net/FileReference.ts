import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import { typeOf } from "../../as3/operators.js";
import { Date } from "../../as3/toplevel/Date.js";
import { currentPlayer } from "../../player/current.js";
import { required } from "../../player/arguments.js";
import { encodeData } from "../../player/net/encodeData.js";
import { dispatchIOError } from "../../player/net/failures.js";
import { Transfer } from "../../player/net/Transfer.js";
import { chooseFiles, offerFile } from "../../player/page/fileDialogs.js";
import { upload } from "../../player/net/upload.js";
import { Event } from "../events/Event.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { IOErrorEvent } from "../events/IOErrorEvent.js";
import { ProgressEvent } from "../events/ProgressEvent.js";
import { byteArrayOf, type ByteArray } from "../utils/ByteArray.js";
import type { URLRequest } from "./URLRequest.js";

const DEFAULT_NAME = "download";

/**
 * @partial creationDate: browsers give only the date of the last change
 * @partial save: the browser downloads the file, without asking where to
 * @partial download: the file is fetched first, and then saved as by `save`
 * @partial upload: there is one progress event, when all has been sent
 */
export class FileReference extends EventDispatcher {
  $file: File = null;
  private $data: ByteArray = null;
  /** Stops the read, download or upload in progress. */
  private $abort: () => void = null;

  constructor() {
    super();
  }

  get name(): string {
    return this.$chosen().name;
  }

  get size(): number {
    return this.$chosen().size;
  }

  get type(): string {
    return /\.[^.]*$/.exec(this.$chosen().name)?.[0] ?? null;
  }

  get modificationDate(): Date {
    return this.$date();
  }

  get creationDate(): Date {
    return this.$date();
  }

  get creator(): string {
    return null;
  }

  get data(): ByteArray {
    return this.$data;
  }

  browse(typeFilter: any[] = null): boolean {
    chooseFiles(typeFilter, false, ([file]) => this.$select(file));
    return true;
  }

  load(): void {
    const file = this.$chosen();
    const signal = this.$begin();
    currentPlayer().after(
      file.arrayBuffer(),
      (buffer) => {
        if (signal.aborted) return;
        // Flash announces the start of a read as well as its end, each with an open event.
        this.$announceProgress(0);
        this.$announceEnd(byteArrayOf(new Uint8Array(buffer)));
      },
      () => dispatchIOError(this, 2038, file.name),
    );
  }

  save(data: any, defaultFileName: string = null): void {
    const player = currentPlayer();
    const bytes = encodeData(typeOf(required(data, "data")) === "xml" ? data.toXMLString() : data);
    const file = offerFile(checkedName(defaultFileName) ?? DEFAULT_NAME, bytes);
    player.schedule(() => {
      this.$select(file);
      if (file) this.$announceEnd(null);
    });
  }

  download(request: URLRequest, defaultFileName: string = null): void {
    const name = checkedName(defaultFileName);
    const signal = this.$begin();
    const fetcher = new EventDispatcher();
    fetcher.addEventListener(IOErrorEvent.IO_ERROR, () => dispatchIOError(this, 2038, transfer.url));
    const transfer = new Transfer(fetcher, request, {
      finished: (bytes, url) => {
        const file = offerFile(name ?? (new URL(url).pathname.split("/").at(-1) || DEFAULT_NAME), bytes);
        this.$select(file);
        if (file && !signal.aborted) this.$announceEnd(null);
      },
    });
    signal.addEventListener("abort", () => transfer.cancel());
  }

  upload(request: URLRequest, uploadDataFieldName: string = "Filedata", _testUpload: boolean = false): void {
    upload(this, this.$chosen(), request, uploadDataFieldName || "Filedata", this.$begin());
  }

  cancel(): void {
    this.$abort?.();
  }

  private $begin(): AbortSignal {
    const aborter = new AbortController();
    this.$abort?.();
    this.$abort = () => aborter.abort();
    return aborter.signal;
  }

  private $date(): Date {
    const { lastModified } = this.$chosen();
    return lastModified ? new Date(lastModified) : null;
  }

  private $chosen(): File {
    return this.$file ?? throwError(2037);
  }

  private $select(file: File): void {
    if (file) [this.$file, this.$data] = [file, null];
    this.$dispatch(new Event(file ? Event.SELECT : Event.CANCEL));
  }

  private $announceProgress(loaded: number): void {
    this.$dispatch(new Event(Event.OPEN));
    this.$dispatch(new ProgressEvent(ProgressEvent.PROGRESS, false, false, loaded, this.$file.size));
  }

  private $announceEnd(data: ByteArray): void {
    this.$announceProgress(this.$file.size);
    this.$data = data;
    this.$dispatch(new Event(Event.COMPLETE));
  }

  static {
    declareClass(this, "flash.net::FileReference");
  }
}

function checkedName(name: string): string {
  return /[/\\:*?"<>|%]/.test(name ?? "") ? throwError(2087) : name;
}
