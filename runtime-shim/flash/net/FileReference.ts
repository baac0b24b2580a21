import { declareClass } from "../../as3/classes/declareClass.js";
import { throwError } from "../../as3/errors/flashError.js";
import { typeOf } from "../../as3/operators.js";
import { Date } from "../../as3/toplevel/Date.js";
import { currentPlayer } from "../../player/current.js";
import { required } from "../../player/arguments.js";
import { encodeData } from "../../player/net/encodeData.js";
import { dispatchIOError } from "../../player/net/Transfer.js";
import { chooseFiles, offerDownload } from "../../player/page/fileDialogs.js";
import { Event } from "../events/Event.js";
import { EventDispatcher } from "../events/EventDispatcher.js";
import { ProgressEvent } from "../events/ProgressEvent.js";
import { byteArrayOf, type ByteArray } from "../utils/ByteArray.js";

/**
 * @missing download, upload
 * @partial creationDate: browsers give only the date of the last change
 * @partial browse: a headless run always cancels
 * @partial save: the browser downloads the file; a headless run always cancels
 */
export class FileReference extends EventDispatcher {
  $file: File = null;
  private $data: ByteArray = null;
  /** The read in progress. */
  private $reading: Promise<ArrayBuffer> = null;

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
    return new Date(this.$chosen().lastModified);
  }

  get creationDate(): Date {
    return new Date(this.$chosen().lastModified);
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
    const reading = (this.$reading = file.arrayBuffer());
    currentPlayer().after(
      reading,
      (buffer) => {
        if (this.$reading === reading) this.$announceTransfer(byteArrayOf(new Uint8Array(buffer)));
      },
      () => dispatchIOError(this, 2038, file.name),
    );
  }

  save(data: any, defaultFileName: string = null): void {
    const player = currentPlayer();
    const bytes = encodeData(typeOf(required(data, "data")) === "xml" ? data.toXMLString() : data);
    if (/[/\\:*?"<>|%]/.test(defaultFileName ?? "")) throwError(2087);
    const file = player.host.headless ? null : new File([bytes as BlobPart], defaultFileName ?? "download");
    if (file) offerDownload(file);
    player.schedule(() => {
      this.$select(file);
      if (file) this.$announceTransfer(null);
    });
  }

  cancel(): void {
    this.$reading = null;
  }

  private $chosen(): File {
    return this.$file ?? throwError(2037);
  }

  private $select(file: File): void {
    if (file) [this.$file, this.$data] = [file, null];
    this.$dispatch(new Event(file ? Event.SELECT : Event.CANCEL));
  }

  private $announceTransfer(data: ByteArray): void {
    const { size } = this.$file;
    this.$dispatch(new Event(Event.OPEN));
    this.$dispatch(new ProgressEvent(ProgressEvent.PROGRESS, false, false, size, size));
    this.$data = data;
    this.$dispatch(new Event(Event.COMPLETE));
  }

  static {
    declareClass(this, "flash.net::FileReference");
  }
}
