/**
 * Features that the runtime's common code imports, but gets to only after a program has asked for them by name. Until
 * then the import is cut, and what stands in for it throws. So the importer must check before it calls.
 */
export interface Feature {
  /** The imports to cut: the names that each module, or each module of a folder, takes. */
  readonly imports: Readonly<Record<string, string>>;
  /** The names that a program has to use for the feature to be needed. */
  readonly askedBy: string;
  /** Whether the runtime's own use of those names counts too. Most are too common in it to mean anything. */
  readonly askedInRuntime?: boolean;
  /** A module or folder of the runtime that can bring it about too. */
  readonly broughtBy?: string;
}

const ART = "player/art/";
const VECTOR = "as3/toplevel/Vector";
/** Data from elsewhere may hold any type. A program's own saves hold only those that it uses. */
const READS_AMF = "readObject NetConnection LocalConnection Clipboard";
const FILTERS = "filters applyFilter";
/** A null `matrix` puts an object in 3D too. */
const DEPTH =
  "matrix z scaleZ rotationX rotationY rotationZ matrix3D perspectiveProjection local3DToGlobal globalToLocal3D";

export const FEATURES: readonly Feature[] = [
  { imports: { "as3/amf/": "XML" }, askedBy: "" },
  { imports: { "as3/amf/": "Date Dictionary" }, askedBy: READS_AMF },
  { imports: { "as3/amf/": "newVector" }, askedBy: READS_AMF, broughtBy: VECTOR },
  {
    imports: { "as3/amf/amf": "Amf0Reader Amf0Writer" },
    askedBy: "objectEncoding defaultObjectEncoding NetConnection LocalConnection",
  },
  {
    imports: { "as3/reflection/lookUpDefinition": "Vector vectorType" },
    askedBy: "Vector",
    broughtBy: VECTOR,
  },
  {
    imports: { "as3/builtins/textTables": "regExp matchText searchText", "as3/builtins/textPatterns": "regExp" },
    askedBy: "RegExp regExp constructor constructorOf match search matchText searchText",
  },
  {
    imports: { "as3/builtins/primitiveTables": "toExponential toFixed toPrecision" },
    askedBy: "toExponential toFixed toPrecision",
  },
  { imports: { "as3/builtins/textTables": "upperCase" }, askedBy: "toUpperCase toLocaleUpperCase" },
  { imports: { "as3/builtins/textTables": "compareText" }, askedBy: "localeCompare" },
  { imports: { "as3/builtins/arrayTable": "sortOn" }, askedBy: "sortOn" },
  { imports: { "flash/media/Sound": "GeneratedVoice" }, askedBy: "SampleDataEvent sampleData" },
  {
    imports: {
      "flash/geom/Transform": "adoptMatrix3D liveMatrix3D relativeMatrix3D",
      "player/list/geometry": "projectedMatrix",
    },
    askedBy: DEPTH,
    broughtBy: ART,
  },
  {
    imports: { "player/space/objectMatrix": "tiltedMatrix tiltTo" },
    askedBy: "rotationX rotationY matrix3D",
    broughtBy: ART,
  },
  {
    imports: { "player/render/figures": "gradientStyle" },
    askedBy: "beginGradientFill lineGradientStyle",
    askedInRuntime: true,
    broughtBy: ART,
  },
  {
    imports: { "player/render/figures": "bitmapStyle fillWithBitmap" },
    askedBy: "beginBitmapFill lineBitmapStyle",
    askedInRuntime: true,
    broughtBy: ART,
  },
  { imports: { "player/render/Painter": "paintLayer" }, askedBy: `cacheAsBitmap ${FILTERS}`, broughtBy: ART },
  { imports: { "player/render/Painter": "slicedDrawing" }, askedBy: "scale9Grid", broughtBy: ART },
  { imports: { "player/render/": "filterCanvas paddingOf" }, askedBy: FILTERS, broughtBy: ART },
  { imports: { "player/text/FieldText": "parseHtml printHtml" }, askedBy: "htmlText styleSheet", broughtBy: ART },
  { imports: { "player/text/TextEditor": "restrictText" }, askedBy: "restrict", broughtBy: ART },
];

export function featureOf(module: string, imported: string): Feature | undefined {
  return FEATURES.find(({ imports }) =>
    Object.entries(imports).some(
      ([place, names]) =>
        (place.endsWith("/") ? module.startsWith(place) : module === place) && names.split(" ").includes(imported),
    ),
  );
}
