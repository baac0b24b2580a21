import { diagnose, type Diagnostic, type Message } from "../diagnostics/Diagnostic.js";
import * as messages from "../diagnostics/messages/project.js";
import { decodeBytes, type Decoding } from "./encodings.js";
import { diskHost, type FileHost } from "./FileHost.js";
import { Folders } from "./Folders.js";
import { scanHeader, withoutComments, type Header } from "./header.js";
import { scanScriptHeader, SCRIPT_FILE } from "./ported.js";
import { SourceText } from "../util/SourceText.js";

export const MAX_FILE_BYTES: number = 64 * 1024 * 1024;

/** A zero among the first characters marks a file as binary. */
const SNIFFED_LENGTH = 256;

export interface TextFile {
  /** Line ends are "\n". Empty when the file can't be read. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** The one place where text files are read and decoded. It reads each file once. */
export class Files {
  readonly host: FileHost;
  readonly folders: Folders;
  private readonly encoding: string | undefined;
  private readonly texts = new Map<string, TextFile>();
  private readonly headers = new Map<string, Header>();

  /** `encoding` is for the files that are neither UTF-8 nor UTF-16. */
  constructor(host: FileHost = diskHost, encoding?: string) {
    this.host = host;
    this.folders = new Folders(host);
    this.encoding = encoding;
  }

  text(path: string): TextFile {
    let file = this.texts.get(path);
    if (!file) this.texts.set(path, (file = this.read(path)));
    return file;
  }

  header(path: string): Header {
    let header = this.headers.get(path);
    if (header) return header;
    const { text } = this.text(path);
    this.headers.set(path, (header = SCRIPT_FILE.test(path) ? scanScriptHeader(path, text) : scanHeader(text)));
    return header;
  }

  isFolder(path: string): boolean {
    return this.host.stat(path)?.isFolder === true;
  }

  /** Whether it has been read, and without a fault. */
  isKnown(path: string): boolean {
    return this.texts.get(path)?.diagnostics.length === 0;
  }

  /** Call it when the file has changed, appeared or gone. Returns false if it was there before, and still is. */
  forget(path: string): boolean {
    const wasThere = this.isKnown(path);
    this.texts.delete(path);
    this.headers.delete(path);
    if (wasThere && this.host.stat(path)?.isFolder === false) return false;
    this.folders.forget();
    return true;
  }

  private read(path: string): TextFile {
    const refuse = (message: Message): TextFile => ({ text: "", diagnostics: [aboutFile(message, path)] });
    const stats = this.host.stat(path);
    if (!stats || stats.isFolder) return refuse(messages.unreadableFile("it is missing, or not a regular file"));
    if (stats.size > MAX_FILE_BYTES) return refuse(messages.fileTooLarge(stats.size, MAX_FILE_BYTES));
    let bytes: Uint8Array;
    try {
      bytes = this.host.read(path);
    } catch (error) {
      return refuse(messages.unreadableFile((error as Error).message));
    }
    const decoding = decodeBytes(bytes, this.encoding);
    const text = normalized(decoding.text);
    if (text.slice(0, SNIFFED_LENGTH).includes("\0")) return refuse(messages.binaryFile());
    return { text, diagnostics: doubtsAbout(decoding, new SourceText(path, text)) };
  }
}

/** A diagnostic about a file as a whole. */
export function aboutFile(message: Message, path: string): Diagnostic {
  return { ...message, location: { path, line: 1, column: 1, lineText: "" } };
}

function normalized(text: string): string {
  let start = 0;
  let end = text.length;
  while (text[start] === "\ufeff") start++;
  // DOS editors end a file with Ctrl-Z, and some tools pad it with zeros.
  while (end > start && (text[end - 1] === "\x1a" || text[end - 1] === "\0")) end--;
  const trimmed = text.slice(start, end);
  return trimmed.includes("\r") ? trimmed.replace(/\r\n?/g, "\n") : trimmed;
}

/** A wrong guess is an error where it would change the program, and a warning where only comments are at stake. */
function doubtsAbout({ candidates, isDamaged, encoding }: Decoding, source: SourceText): Diagnostic[] {
  if (!candidates && !isDamaged) return [];
  const doubtful = candidates ? /[\u0080-\uffff]+/ : /\ufffd+/;
  const inCode = doubtful.exec(withoutComments(source.text));
  const match = inCode ?? doubtful.exec(source.text);
  if (!match) return [];
  const severity = inCode ? "error" : "warning";
  const message = candidates
    ? messages.unsureEncoding(candidates, severity)
    : messages.invalidBytes(encoding, severity);
  return [diagnose(message, source, { start: match.index, end: match.index + match[0].length })];
}
