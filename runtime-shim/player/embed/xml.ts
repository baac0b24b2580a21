import { declareClass } from "../../as3/classes/declareClass.js";
import { onFirstUse } from "../../as3/classes/staticStartUp.js";
import { decodeMarkedText } from "../../as3/codecs/charsets.js";
import type { Class } from "../../as3/toplevel/Class.js";
import { XML } from "../../as3/toplevel/XML.js";
import { embeddedValue } from "./readEmbedded.js";

/** A class whose static `data` is the file, parsed under the XML settings of its first use. */
export function embedXml(name: string, url: URL, { encoding }: { encoding?: string } = {}): Class {
  const text = embeddedValue(url, (bytes) =>
    encoding ? new TextDecoder(encoding).decode(bytes) : decodeMarkedText(bytes),
  );
  return class {
    static data: XML = null;

    static {
      declareClass(this, name, { statics: { data: "XML" } });
      onFirstUse(this, () => (this.data = new XML(text())));
    }
  };
}
