import type { Art, BitmapCharacter, Character } from "../../../runtime-shim/player/art/model.js";
import { type Asset, type AssetOptions, assetUrlCode } from "../Asset.js";
import { charactersFor } from "./symbols.js";

/** No AS3 package can have a hyphen in its name, so nothing collides with this folder. */
const FOLDER = "as3-art";
const SETTINGS = ["version", "swfVersion", "swfLength", "width", "height", "frameRate", "backgroundColor"] as const;

export interface ArtModuleOptions extends AssetOptions {
  runtimeImport(module: string, fromModulePath: string): string;
}

/** The generated module of one file of art. It holds the symbols that the program uses, and what they need. */
export class ArtModule {
  readonly art: Art;
  readonly modulePath: string;
  readonly exportName: string;
  /** The names in `art.links` that the program uses. */
  readonly used = new Set<string>();
  /** Set for a document, whose fonts serve text fields that code makes. */
  keepsFonts = false;
  private readonly fileName: string;

  /** `stem` has only letters, digits and underscores. */
  constructor(art: Art, stem: string, fileName: string) {
    this.art = art;
    this.fileName = fileName;
    this.modulePath = `${FOLDER}/${stem}`;
    this.exportName = `${stem.replace(/^\d/, "_$&").replace(/^./, (first) => first.toLowerCase())}Art`;
  }

  get characters(): Art["characters"] {
    const { art } = this;
    const fonts = Object.keys(art.characters)
      .map(Number)
      .filter((id) => this.keepsFonts && art.characters[id].kind === "font");
    return charactersFor(art, [...[...this.used].map((name) => art.links[name]), ...fonts]);
  }

  print(options: ArtModuleOptions): { code: string; assets: Asset[] } {
    const { art, modulePath } = this;
    const assets: Asset[] = [];
    const lines = Object.entries(this.characters).map(([id, character]) => {
      const file = (bytes: Uint8Array, key: string): string => {
        const asset = {
          path: `${modulePath}/${id}.${key === "data" ? extensionOf(character) : key}`,
          read: () => bytes,
        };
        assets.push(asset);
        return assetUrlCode(asset, modulePath, options);
      };
      return `    ${id}: ${printValue(character, "", file)},`;
    });
    const links = [...this.used]
      .sort()
      .map((name) => `    [${JSON.stringify(name)}]: ${art.links[name]},`.replace(/\[("(?!__proto__").*")\]:/, "$1:"));
    const settings = SETTINGS.filter((key) => art[key] !== undefined).map(
      (key) => `  ${key}: ${printValue(art[key], key, () => "")},`,
    );
    const code = [
      `// The art of ${JSON.stringify(this.fileName).replace(/[\u2028\u2029]/g, " ")}. Lengths are in pixels, and frames count from 1.`,
      `import { defineArt } from ${JSON.stringify(options.runtimeImport("art", modulePath))};`,
      "",
      `export const ${this.exportName} = defineArt({`,
      ...settings,
      ["  links: {", ...links, "  },"].join("\n"),
      ["  characters: {", ...lines, "  },"].join("\n"),
      "});\n",
    ];
    return { code: code.join("\n"), assets };
  }
}

function extensionOf(character: Character): string {
  if (character.kind === "bitmap") return imageExtensionOf(character);
  return character.kind === "sound" ? character.format : "bin";
}

function imageExtensionOf({ format, data }: BitmapCharacter): string {
  if (format === "argb") return format;
  return data[0] === 0xff ? "jpg" : data[0] === 0x89 ? "png" : "gif";
}

/** Every key of the model is a name or a number, and needs no quotes. */
function printValue(value: unknown, key: string, file: (bytes: Uint8Array, key: string) => string): string {
  if (value instanceof Uint8Array) return file(value, key);
  if (typeof value === "number")
    return /color$/i.test(key) ? `0x${value.toString(16).padStart(6, "0")}` : String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) {
    const isStop = key === "stop";
    const keyOf = (at: number): string => (key === "stops" ? "stop" : isStop && at === 1 ? "color" : "");
    return `[${value.map((item, at) => printValue(item, keyOf(at), file)).join(", ")}]`;
  }
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  return fields.length === 0
    ? "{}"
    : `{ ${fields.map(([name, item]) => `${name}: ${printValue(item, name, file)}`).join(", ")} }`;
}
