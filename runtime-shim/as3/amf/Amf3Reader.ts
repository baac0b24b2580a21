import { byteArrayOf, type ByteArray } from "../../flash/utils/ByteArray.js";
import { Dictionary } from "../../flash/utils/Dictionary.js";
import { IExternalizable } from "../../flash/utils/IExternalizable.js";
import { decodeUtf8 } from "../codecs/utf8.js";
import { throwError } from "../errors/flashError.js";
import { Date } from "../toplevel/Date.js";
import { int } from "../toplevel/int.js";
import { uint } from "../toplevel/uint.js";
import { XML } from "../toplevel/XML.js";
import { cast } from "../typeTests.js";
import { newVector } from "../vectors/vectorType.js";
import type { ObjectReader } from "./amf.js";
import * as Marker from "./amf3Markers.js";
import { instanceFor, referenced, restoreProperty, xmlDocumentClass } from "./objects.js";
import { classesByAlias } from "./registry.js";

interface Layout {
  alias: string;
  flags: number;
  names: string[];
}

export class Amf3Reader implements ObjectReader {
  private readonly input: ByteArray;
  private readonly strings: string[] = [];
  private readonly objects: object[] = [];
  private readonly layouts: Layout[] = [];

  constructor(input: ByteArray) {
    this.input = input;
    input.objectEncoding = 3;
    input.$reader = this;
  }

  read(): any {
    const marker = this.input.readUnsignedByte();
    if (marker <= Marker.TRUE) return [undefined, null, false, true][marker];
    if (marker === Marker.INTEGER) return (this.readU29() << 3) >> 3;
    if (marker === Marker.DOUBLE) return this.input.readDouble();
    if (marker === Marker.STRING) return this.readString();
    if (marker > Marker.DICTIONARY) throwError(2006);
    const header = this.readU29();
    return header & 1 ? this.readContents(marker, header >> 1) : referenced(this.objects, header >> 1);
  }

  private readContents(marker: number, header: number): any {
    const { input } = this;
    switch (marker) {
      case Marker.DATE:
        return this.noted(new Date(input.readDouble()));
      case Marker.XML:
      case Marker.XML_DOCUMENT: {
        const type = (marker === Marker.XML_DOCUMENT && xmlDocumentClass()) || XML;
        return this.noted(new type(decodeUtf8(input.$read(header))));
      }
      case Marker.BYTE_ARRAY:
        return this.noted(byteArrayOf(input.$read(header).slice()));
      case Marker.ARRAY:
        return this.readArray(header);
      case Marker.DICTIONARY:
        return this.readDictionary(header);
      case Marker.OBJECT:
        return this.readInstance(this.readLayout(header));
      default:
        return this.readVector(marker, header);
    }
  }

  private noted<T extends object>(object: T): T {
    this.objects.push(object);
    return object;
  }

  private readU29(): number {
    let value = 0;
    for (let count = 0; count < 3; count++) {
      const byte = this.input.readUnsignedByte();
      value = (value << 7) | (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    return (value << 8) | this.input.readUnsignedByte();
  }

  private readString(): string {
    const header = this.readU29();
    if (!(header & 1)) return referenced(this.strings, header >> 1);
    const text = decodeUtf8(this.input.$read(header >> 1));
    if (text !== "") this.strings.push(text);
    return text;
  }

  private readEntries(object: object): void {
    for (let name = this.readString(); name !== ""; name = this.readString())
      restoreProperty(object, name, this.read());
  }

  private readArray(length: number): any[] {
    const list = this.noted([]);
    this.readEntries(list);
    for (let index = 0; index < length; index++) list[index] = this.read();
    return list;
  }

  private readDictionary(size: number): Dictionary {
    const dictionary = this.noted(new Dictionary(this.input.readBoolean()));
    for (let count = 0; count < size; count++) dictionary.set(this.read(), this.read());
    return dictionary;
  }

  private readVector(marker: number, length: number): unknown {
    const { input } = this;
    const fixed = input.readBoolean();
    const type =
      marker === Marker.OBJECT_VECTOR ? this.readElementType() : [int, uint, Number][marker - Marker.INT_VECTOR];
    // The length comes from the data: each item takes a byte at least.
    if (length > input.bytesAvailable) throwError(2030);
    const vector = this.noted(newVector<any>(type, length, fixed));
    for (let index = 0; index < length; index++) {
      const item =
        marker === Marker.OBJECT_VECTOR ? this.read() : type === Number ? input.readDouble() : input.readInt();
      vector[index] = type === null ? item : cast(item, type);
    }
    return vector;
  }

  private readElementType(): any {
    const alias = this.readString();
    return alias === "*" ? null : (classesByAlias.get(alias) ?? Object);
  }

  private readLayout(header: number): Layout {
    if (!(header & Marker.NEW_LAYOUT)) return referenced(this.layouts, header >> 1);
    const layout: Layout = { alias: this.readString(), flags: header & 7, names: [] };
    while (layout.names.length < header >> 3) layout.names.push(this.readString());
    this.layouts.push(layout);
    return layout;
  }

  private readInstance({ alias, flags, names }: Layout): object {
    const object = this.noted(instanceFor(alias));
    if (flags & Marker.EXTERNAL) {
      if (!(object instanceof IExternalizable)) throwError(2173, alias);
      object.readExternal(this.input);
      return object;
    }
    for (const name of names) restoreProperty(object, name, this.read());
    if (flags & Marker.DYNAMIC) this.readEntries(object);
    return object;
  }
}
