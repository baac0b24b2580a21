/** Writes small documents as Flash would. */
import { zipSync } from "fflate";
import { join } from "node:path";
import { Conversion } from "../../src/assets/fla/art/Conversion.js";
import { readFla } from "../../src/project/fla/FlaDocument.js";
import { classNamesOf } from "../../src/assets/fla/timelineClasses.js";
import { Files } from "../../src/project/Files.js";
import { folderWith } from "../support/built.js";

export const tag = (name, attributes = {}, ...content) =>
  `<${name}${Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${value}"`)
    .join("")}>${content.join("")}</${name}>`;

export const matrix = (values) => tag("matrix", {}, tag("Matrix", values));

export const frame = (index, { script = "", extra = "", ...attributes } = {}, ...elements) =>
  tag(
    "DOMFrame",
    { index, ...attributes },
    script && `<Actionscript><script><![CDATA[${script}]]></script></Actionscript>`,
    extra,
    tag("elements", {}, ...elements),
  );

export const layer = (attributes, ...frames) =>
  tag("DOMLayer", { name: "Layer 1", ...attributes }, tag("frames", {}, ...frames));

export const timeline = (name, ...layers) => tag("DOMTimeline", { name }, tag("layers", {}, ...layers));

export const instance = (libraryItemName, attributes = {}, ...content) =>
  tag("DOMSymbolInstance", { libraryItemName, ...attributes }, ...content);

export const symbol = (name, attributes, ...layers) =>
  tag("DOMSymbolItem", { name, ...attributes }, tag("timeline", {}, timeline(name, ...layers)));

export const exportedAs = (linkageClassName) => ({ linkageExportForAS: true, linkageClassName });

export const fills = (...colors) =>
  tag("fills", {}, ...colors.map((color, at) => tag("FillStyle", { index: at + 1 }, tag("SolidColor", { color }))));

/** A square of that many pixels, at the origin. */
export function square(size, color = "#FF0000") {
  const side = size * 20;
  const edges = `!0 0|${side} 0!${side} 0|${side} ${side}!${side} ${side}|0 ${side}!0 ${side}|0 0`;
  return tag("DOMShape", {}, fills(color), tag("edges", {}, tag("Edge", { fillStyle1: 1, edges })));
}

export function xflFiles({
  layers = [],
  scenes = [timeline("Scene 1", ...layers)],
  symbols = [],
  media = [],
  stage = {},
  settings = {},
  files = {},
}) {
  const includes = symbols.map((_, at) => tag("Include", { href: `${at}.xml` }));
  const properties = Object.entries(settings).map(([name, value]) => tag(name, {}, value));
  return {
    "DOMDocument.xml": tag(
      "DOMDocument",
      stage,
      tag("media", {}, ...media),
      tag("symbols", {}, ...includes),
      tag("timelines", {}, ...scenes),
    ),
    "PublishSettings.xml": tag(
      "flash_profiles",
      {},
      tag("flash_profile", {}, tag("PublishFlashProperties", {}, ...properties)),
    ),
    ...Object.fromEntries(symbols.map((xml, at) => [`LIBRARY/${at}.xml`, xml])),
    ...files,
  };
}

export function fla(document, level: 0 | 6 = 6) {
  const entries = Object.entries(xflFiles(document)).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: new Date(2020, 0) }));
}

/** Reads a document from memory. */
export function read(bytes) {
  const host = {
    stat: () => ({ isFolder: false, size: bytes.length }),
    list: () => [],
    read: () => bytes,
    realPath: (path) => path,
  };
  return readFla(new Files(host), "/game.fla");
}

export const convert = (document) => new Conversion(document, "Main", classNamesOf(document));

export const artOf = (document) => convert(read(fla(document))).art;

export const flaPath = (document, others = {}) =>
  join(folderWith({ "game.fla": fla(document), ...others }), "game.fla");
