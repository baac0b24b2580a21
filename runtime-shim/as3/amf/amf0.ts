/** The format of ActionScript 2. What it has no form for, such as a Vector, is embedded as AMF3. */
import type { ByteArray } from "../../flash/utils/ByteArray.js";
import { traitsOf } from "../classes/traits.js";
import { decodeUtf8, encodeUtf8 } from "../codecs/utf8.js";
import { throwError } from "../errors/flashError.js";
import { getProperty } from "../properties/access.js";
import { Date } from "../toplevel/Date.js";
import { XML } from "../toplevel/XML.js";
import type { ObjectReader, ObjectWriter } from "./amf.js";
import * as Kind from "./amf3Markers.js";
import { Amf3Reader } from "./Amf3Reader.js";
import { Amf3Writer, markerOf as kindOf } from "./Amf3Writer.js";
import { dynamicEntries, instanceFor, referenced, restoreProperty, sealedNames, xmlDocumentClass } from "./objects.js";
import { aliasesByClass } from "./registry.js";

const NUMBER = 0;
const BOOLEAN = 1;
const STRING = 2;
const OBJECT = 3;
const NULL = 5;
const UNDEFINED = 6;
const REFERENCE = 7;
const KEYED_ARRAY = 8;
const OBJECT_END = 9;
const DENSE_ARRAY = 10;
const DATE = 11;
const LONG_STRING = 12;
const UNSUPPORTED = 13;
const XML_DOCUMENT = 15;
const TYPED_OBJECT = 16;
const AMF3 = 17;

export class Amf0Writer implements ObjectWriter {
  private readonly output: ByteArray;
  private readonly embedded: Amf3Writer;
  private readonly objects = new Map<object, number>();

  constructor(output: ByteArray) {
    this.output = output;
    this.embedded = new Amf3Writer(output);
  }

  write(value: any): void {
    const { output } = this;
    switch (kindOf(value)) {
      case Kind.UNDEFINED:
        return output.writeByte(UNDEFINED);
      case Kind.NULL:
        return output.writeByte(NULL);
      case Kind.FALSE:
      case Kind.TRUE:
        output.writeByte(BOOLEAN);
        return output.writeBoolean(value);
      case Kind.INTEGER:
      case Kind.DOUBLE:
        output.writeByte(NUMBER);
        return output.writeDouble(value);
      case Kind.STRING:
        return this.writeString(encodeUtf8(value));
      case Kind.DATE:
        output.writeByte(DATE);
        output.writeDouble(value.getTime());
        return output.writeShort(value.getTimezoneOffset());
      case Kind.XML_DOCUMENT:
        return this.writeLong(XML_DOCUMENT, encodeUtf8(value.toString()));
      case Kind.ARRAY:
      case Kind.OBJECT:
        return this.writeObject(value);
      default:
        output.writeByte(AMF3);
        return this.embedded.write(value);
    }
  }

  private writeString(bytes: Uint8Array): void {
    if (bytes.length > 0xffff) return this.writeLong(LONG_STRING, bytes);
    this.output.writeByte(STRING);
    this.output.writeShort(bytes.length);
    this.output.$write(bytes);
  }

  private writeLong(marker: number, bytes: Uint8Array): void {
    this.output.writeByte(marker);
    this.output.writeUnsignedInt(bytes.length);
    this.output.$write(bytes);
  }

  private writeObject(object: object): void {
    const { output, objects } = this;
    if (objects.get(object) <= 0xffff) {
      output.writeByte(REFERENCE);
      return output.writeShort(objects.get(object));
    }
    objects.set(object, objects.size);
    const entries = dynamicEntries(object);
    if (Array.isArray(object)) {
      output.writeByte(KEYED_ARRAY);
      output.writeUnsignedInt(object.length);
    } else {
      const alias = aliasesByClass.get(traitsOf(object).type);
      output.writeByte(alias ? TYPED_OBJECT : OBJECT);
      if (alias) output.writeUTF(alias);
      entries.unshift(...sealedNames(object).map((name): [string, any] => [name, getProperty(object, name)]));
    }
    for (const [name, value] of entries) {
      output.writeUTF(name);
      this.write(value);
    }
    output.writeUTF("");
    output.writeByte(OBJECT_END);
  }
}

export class Amf0Reader implements ObjectReader {
  private readonly input: ByteArray;
  private readonly embedded: Amf3Reader;
  private readonly objects: object[] = [];

  constructor(input: ByteArray) {
    this.input = input;
    this.embedded = new Amf3Reader(input);
  }

  read(): any {
    const { input } = this;
    switch (input.readUnsignedByte()) {
      case NUMBER:
        return input.readDouble();
      case BOOLEAN:
        return input.readBoolean();
      case STRING:
        return this.readText(input.readUnsignedShort());
      case LONG_STRING:
        return this.readText(input.readUnsignedInt());
      case NULL:
        return null;
      case UNDEFINED:
      case UNSUPPORTED:
        return undefined;
      case REFERENCE:
        return referenced(this.objects, input.readUnsignedShort());
      case OBJECT:
        return this.readProperties({});
      case TYPED_OBJECT:
        return this.readProperties(instanceFor(input.readUTF()));
      case KEYED_ARRAY:
        return this.readProperties(Array(input.readUnsignedInt()));
      case DENSE_ARRAY:
        return this.readItems(input.readUnsignedInt());
      case DATE:
        return this.readDate();
      case XML_DOCUMENT:
        return new (xmlDocumentClass() ?? XML)(this.readText(input.readUnsignedInt()));
      case AMF3:
        return this.embedded.read();
      default:
        return throwError(2006);
    }
  }

  private readText(length: number): string {
    return decodeUtf8(this.input.$read(length));
  }

  private readDate(): Date {
    const date = new Date(this.input.readDouble());
    // The time is in UTC, so the writer's time zone doesn't matter.
    this.input.readShort();
    return date;
  }

  private readItems(length: number): any[] {
    const list: any[] = [];
    this.objects.push(list);
    while (list.length < length) list.push(this.read());
    return list;
  }

  private readProperties(object: object): object {
    const { input } = this;
    this.objects.push(object);
    for (;;) {
      const name = this.readText(input.readUnsignedShort());
      if (name === "" && input.get(input.position) === OBJECT_END) break;
      restoreProperty(object, name, this.read());
    }
    input.position++;
    return object;
  }
}
