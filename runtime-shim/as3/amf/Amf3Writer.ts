import type { IDynamicPropertyOutput } from "../../flash/net/IDynamicPropertyOutput.js";
import { ByteArray } from "../../flash/utils/ByteArray.js";
import { Dictionary } from "../../flash/utils/Dictionary.js";
import { IExternalizable } from "../../flash/utils/IExternalizable.js";
import { dynamicKeys } from "../builtins/serialProperties.js";
import { traitsOf, type Traits } from "../classes/traits.js";
import { encodeUtf8 } from "../codecs/utf8.js";
import { isPrimitive, stringOf } from "../conversions.js";
import { throwError } from "../errors/flashError.js";
import { getProperty } from "../properties/access.js";
import { int } from "../toplevel/int.js";
import { uint } from "../toplevel/uint.js";
import type { Vector } from "../toplevel/Vector.js";
import { XML } from "../toplevel/XML.js";
import { isArray, isType } from "../typeTests.js";
import type { ObjectWriter } from "./amf.js";
import * as Marker from "./amf3Markers.js";
import { dynamicEntries, sealedNames, xmlDocumentClass } from "./objects.js";
import { aliasesByClass, amfSettings } from "./registry.js";

export class Amf3Writer implements ObjectWriter {
  private readonly output: ByteArray;
  private readonly strings = new Map<string, number>();
  private readonly objects = new Map<object, number>();
  private readonly layouts = new Map<Traits, { index: number; names: string[] }>();

  constructor(output: ByteArray) {
    this.output = output;
    output.objectEncoding = 3;
    output.$writer = this;
  }

  write(value: any): void {
    const { output } = this;
    const marker = markerOf(value);
    output.writeByte(marker);
    if (marker === Marker.INTEGER) this.writeU29(value & 0x1fffffff);
    else if (marker === Marker.DOUBLE) output.writeDouble(value);
    else if (marker === Marker.STRING) this.writeString(value);
    else if (marker > Marker.STRING && !this.writeReference(this.objects, value)) this.writeContents(marker, value);
  }

  private writeContents(marker: number, value: any): void {
    switch (marker) {
      case Marker.DATE:
        this.writeHeader(0);
        return this.output.writeDouble(value.getTime());
      case Marker.XML:
        return this.writeCounted(encodeUtf8(value.toXMLString()));
      case Marker.XML_DOCUMENT:
        return this.writeCounted(encodeUtf8(value.toString()));
      case Marker.BYTE_ARRAY:
        return this.writeCounted(value.$bytes);
      case Marker.ARRAY:
        return this.writeArray(value);
      case Marker.DICTIONARY:
        return this.writeDictionary(value);
      case Marker.OBJECT:
        return this.writeInstance(value);
      default:
        return this.writeVector(marker, value);
    }
  }

  /** Seven bits a byte, high ones first, but eight in a fourth byte. */
  private writeU29(value: number): void {
    if (value >= 1 << 29) throwError(2006);
    const lastBits = value < 1 << 21 ? 7 : 8;
    for (let shift = lastBits + 14; shift >= lastBits; shift -= 7) {
      if (lastBits === 8 || value >> shift > 0) this.output.writeByte((value >> shift) | 0x80);
    }
    this.output.writeByte(value & ((1 << lastBits) - 1));
  }

  /** A count or flags, marked as not being a reference. */
  private writeHeader(value: number): void {
    this.writeU29(value * 2 + 1);
  }

  /** Writes a reference if the value has been written before, and otherwise notes it for next time. */
  private writeReference<T>(table: Map<T, number>, value: T): boolean {
    const index = table.get(value);
    if (index === undefined) table.set(value, table.size);
    else this.writeU29(index * 2);
    return index !== undefined;
  }

  private writeCounted(bytes: Uint8Array): void {
    this.writeHeader(bytes.length);
    this.output.$write(bytes);
  }

  private writeString(text: string): void {
    if (text === "" || !this.writeReference(this.strings, text)) this.writeCounted(encodeUtf8(text));
  }

  private writeEntries(entries: [string, any][]): void {
    for (const [name, value] of entries) this.writeEntry(name, value);
    this.writeString("");
  }

  private writeEntry(name: string, value: any): void {
    this.writeString(name);
    this.write(value);
  }

  private writeArray(list: any[]): void {
    let dense = 0;
    while (dense in list && !isType(list[dense], Function)) dense++;
    this.writeHeader(dense);
    // Indexes enumerate first, in order.
    this.writeEntries(dynamicEntries(list).slice(dense));
    for (let index = 0; index < dense; index++) this.write(list[index]);
  }

  private writeDictionary(dictionary: Dictionary): void {
    const keys = dynamicKeys(dictionary);
    this.writeHeader(keys.length);
    this.output.writeBoolean(dictionary.$weakKeys);
    for (const key of keys) {
      this.write(isPrimitive(key) ? stringOf(key) : key);
      this.write(dictionary.get(key));
    }
  }

  private writeVector(marker: number, vector: any): void {
    const { output } = this;
    this.writeHeader(vector.length);
    output.writeBoolean(vector.fixed);
    if (marker === Marker.OBJECT_VECTOR) {
      const type = vector.$elementType;
      this.writeString(type === null ? "*" : (aliasesByClass.get(type) ?? ""));
    }
    for (const item of vector) {
      if (marker === Marker.OBJECT_VECTOR) this.write(item);
      else if (marker === Marker.NUMBER_VECTOR) output.writeDouble(item);
      else output.writeInt(item);
    }
  }

  private writeInstance(object: any): void {
    const traits = traitsOf(object);
    const isExternal = object instanceof IExternalizable;
    const names = this.writeLayout(object, traits, isExternal);
    if (isExternal) return object.writeExternal(this.output);
    for (const name of names) this.write(getProperty(object, name));
    if (!traits.dynamic) return;
    const writer = amfSettings.dynamicPropertyWriter;
    const output: IDynamicPropertyOutput = {
      writeDynamicProperty: (name, value) => {
        if (name) this.writeEntry(name, value);
      },
    };
    writer?.writeDynamicProperties(object, output);
    this.writeEntries(writer ? [] : dynamicEntries(object));
  }

  /** Describes the object's class, the first time, and returns the names of its sealed properties. */
  private writeLayout(object: object, traits: Traits, isExternal: boolean): string[] {
    const known = this.layouts.get(traits);
    if (known) {
      this.writeHeader(known.index * 2);
      return known.names;
    }
    const alias = aliasesByClass.get(traits.type) ?? (isExternal ? throwError(2004) : "");
    const names = isExternal ? [] : sealedNames(object);
    this.layouts.set(traits, { index: this.layouts.size, names });
    const flags = Marker.NEW_LAYOUT | (isExternal ? Marker.EXTERNAL : 0) | (traits.dynamic ? Marker.DYNAMIC : 0);
    this.writeHeader(names.length * 8 + flags);
    for (const name of [alias, ...names]) this.writeString(name);
    return names;
  }
}

export function markerOf(value: any): number {
  if (value === undefined || isType(value, Function)) return Marker.UNDEFINED;
  if (value === null) return Marker.NULL;
  if (typeof value === "boolean") return value ? Marker.TRUE : Marker.FALSE;
  if (typeof value === "number") return Object.is((value << 3) >> 3, value) ? Marker.INTEGER : Marker.DOUBLE;
  if (typeof value === "string") return Marker.STRING;
  if (isArray(value)) return Marker.ARRAY;
  if (Array.isArray(value)) return vectorMarkerOf((value as unknown as Vector<any>).$elementType);
  if (value instanceof Date) return Marker.DATE;
  if (value instanceof XML) return Marker.XML;
  if (xmlDocumentClass()?.prototype.isPrototypeOf(value)) return Marker.XML_DOCUMENT;
  if (value instanceof ByteArray) return Marker.BYTE_ARRAY;
  return value instanceof Dictionary ? Marker.DICTIONARY : Marker.OBJECT;
}

function vectorMarkerOf(type: unknown): number {
  if (type === int) return Marker.INT_VECTOR;
  if (type === uint) return Marker.UINT_VECTOR;
  return type === Number ? Marker.NUMBER_VECTOR : Marker.OBJECT_VECTOR;
}
