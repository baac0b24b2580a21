const DIGITS = Buffer.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const COMMA = 44;
const SEMICOLON = 59;
/** A comma, and four numbers of 32 bits. */
const LONGEST_SEGMENT = 29;

/** Encodes a source map's `mappings` as the segments come, where a library would want an array for each. */
export class MappingsWriter {
  private bytes = Buffer.allocUnsafe(4000);
  private length = 0;
  private isLineEmpty = true;
  private column = 0;
  private file = 0;
  private sourceLine = 0;
  private sourceColumn = 0;

  add(column: number, file: number, sourceLine: number, sourceColumn: number): void {
    this.makeRoom();
    if (!this.isLineEmpty) this.bytes[this.length++] = COMMA;
    this.isLineEmpty = false;
    this.write(column - this.column);
    this.write(file - this.file);
    this.write(sourceLine - this.sourceLine);
    this.write(sourceColumn - this.sourceColumn);
    this.column = column;
    this.file = file;
    this.sourceLine = sourceLine;
    this.sourceColumn = sourceColumn;
  }

  endLine(): void {
    this.makeRoom();
    this.bytes[this.length++] = SEMICOLON;
    this.isLineEmpty = true;
    this.column = 0;
  }

  text(): string {
    return this.bytes.toString("latin1", 0, this.length);
  }

  private makeRoom(): void {
    if (this.length + LONGEST_SEGMENT > this.bytes.length) this.bytes = Buffer.concat([this.bytes], this.length * 2);
  }

  /** The sign is the lowest bit. Each digit holds five bits, and a sixth that says that more follow. */
  private write(value: number): void {
    let rest = value < 0 ? (-value << 1) | 1 : value << 1;
    for (; rest >= 32; rest >>>= 5) this.bytes[this.length++] = DIGITS[(rest & 31) | 32];
    this.bytes[this.length++] = DIGITS[rest];
  }
}
