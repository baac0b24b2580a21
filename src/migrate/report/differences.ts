/** The known differences from Flash Player that a program's text can show it may meet. */
import { definitionOf } from "../../plan/syntaxQueries.js";
import type { Expression, Node } from "../../syntax/tree.js";

export interface Difference {
  /** The definitions whose uses can meet it: "flash.utils.Dictionary", "Error.getStackTrace". */
  readonly apis?: readonly string[];
  /** Narrows those uses or, with no `apis`, picks from every node. */
  when?(node: Node): boolean;
  readonly text: string;
  readonly advice: string;
}

function argumentAt(node: Node, index: number): Expression | undefined {
  return node.kind === "Call" || node.kind === "New" ? node.args[index] : undefined;
}

function isSet(argument: Expression | undefined): boolean {
  return argument !== undefined && argument.constant?.value !== false;
}

function takesRequest(node: Node): boolean {
  const isCast = node.kind === "Call" && definitionOf(node.callee)?.kind === "class";
  return argumentAt(node, 0) !== undefined && !isCast;
}

const UNORDERED = new Set(["Object", "Dictionary", "any"]);

export const DIFFERENCES: readonly Difference[] = [
  {
    when: (node) => node.kind === "ForIn" && UNORDERED.has(node.collection.type.tag),
    text: "A loop over an Object or Dictionary goes in the order of insertion. Flash used the order of its hash table.",
    advice: "Nothing, unless the program depended on an order that Flash never promised. Then sort the keys.",
  },
  {
    when: (node) =>
      (node.kind === "StringLiteral" && node.value === "__proto__") ||
      (node.kind === "Member" && node.name.text === "__proto__"),
    text: 'On a plain object, the key "__proto__" is JavaScript\'s link to the prototype.',
    advice: "Keep such keys in a Dictionary or a Map.",
  },
  {
    when: (node) => node.kind === "DefaultXmlNamespace",
    text: "A default xml namespace lasts for the whole call, in the functions that it calls too.",
    advice: "Set it again in a called function that expects no namespace.",
  },
  {
    apis: ["flash.utils.Dictionary"],
    when: (node) => isSet(argumentAt(node, 0)),
    text: "A Dictionary holds its weak keys strongly, so they are never collected.",
    advice: "Delete each key when you are done with it, or use a WeakMap if nothing loops over it.",
  },
  {
    apis: ["flash.events.EventDispatcher.addEventListener", "flash.events.IEventDispatcher.addEventListener"],
    when: (node) => isSet(argumentAt(node, 4)),
    text: "A weak listener is held strongly, so its object lives, and hears events, as long as the dispatcher does.",
    advice: "Remove the listener when its object is done with.",
  },
  {
    apis: ["Error.getStackTrace"],
    text: "getStackTrace names the program's functions, but no files or lines, and few of Flash's own frames.",
    advice: "Nothing if the text is only logged. Check code that parses it, as a test for a debug build does.",
  },
  {
    apis: ["flash.utils.describeType"],
    text: "describeType on one of Flash's own classes reports most members' types as *.",
    advice: "Nothing if it describes only your classes.",
  },
  {
    apis: [
      "flash.utils.getDefinitionByName",
      "flash.system.ApplicationDomain.getDefinition",
      "flash.system.ApplicationDomain.hasDefinition",
    ],
    text: "A lookup by name finds only what was compiled in, and one ApplicationDomain holds everything.",
    advice: "Migrate again with --include for each class that the program names only in a string.",
  },
  {
    apis: [
      "flash.net.URLLoader",
      "flash.net.URLLoader.load",
      "flash.net.URLStream.load",
      "flash.display.Loader.load",
      "flash.media.Sound",
      "flash.media.Sound.load",
    ],
    when: takesRequest,
    text: "The browser's CORS rules decide what may be loaded, not crossdomain.xml, and most web servers mind letter case.",
    advice:
      "Put the program's own files in public/, spelt as the code spells them. Have other servers send CORS headers.",
  },
  {
    apis: ["flash.display.Loader.load", "flash.display.Loader.loadBytes"],
    text: "A Loader shows a SWF's art, and runs only its simple frame scripts.",
    advice: "Nothing for images. Migrate a loaded SWF's sources together with the program, with -I and --include.",
  },
  {
    apis: ["flash.net.SharedObject.getLocal"],
    text: "Saves are kept in the browser's storage, so Flash's old saves aren't found, and flush throws #2130 when it is full.",
    advice: "Make sure that the program starts well with no save, and catches the error of flush.",
  },
  {
    apis: ["flash.media.Sound.play"],
    text: "A browser plays no sound before the first click or key, and a Sound starts only once it has fully loaded.",
    advice: "Start the music after a click, such as on a title screen.",
  },
  {
    apis: ["flash.net.navigateToURL"],
    text: "A browser opens a window only in answer to a click or key, and javascript: addresses are refused.",
    advice: "Call it from a mouse or key listener. Set allowJavaScriptUrls in app/settings.ts if you need those.",
  },
  {
    apis: ["flash.net.URLVariables"],
    text: "URLVariables are sent in the order of insertion. Flash used the order of its hash table.",
    advice: "Nothing, unless a server checks a signature over the whole text.",
  },
  {
    apis: ["flash.utils.ByteArray.compress", "flash.utils.ByteArray.deflate"],
    text: "Compressed data is valid, but its bytes aren't those that Flash wrote.",
    advice: "Compare or sign the data before it is compressed.",
  },
  {
    apis: ["flash.text.TextField"],
    text: "Text in a font that isn't embedded is drawn with the viewer's fonts, so its width may differ.",
    advice: "Look at tight layouts, or embed the font.",
  },
];
