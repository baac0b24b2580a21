import { declareClass } from "../../../as3/classes/declareClass.js";
import { flashError, throwError } from "../../../as3/errors/flashError.js";
import type { int } from "../../../as3/toplevel/int.js";
import type { Vector } from "../../../as3/toplevel/Vector.js";
import { vectorOf } from "../../../as3/vectors/vectorType.js";
import type { EventDispatcher } from "../../events/EventDispatcher.js";
import { ContentElement } from "./ContentElement.js";
import type { ElementFormat } from "./ElementFormat.js";
import { TextElement } from "./TextElement.js";

export class GroupElement extends ContentElement {
  private readonly $elements: ContentElement[] = [];

  constructor(
    elements: Vector<ContentElement> = null,
    elementFormat: ElementFormat = null,
    eventMirror: EventDispatcher = null,
    textRotation: string = "rotate0",
  ) {
    super(elementFormat, eventMirror, textRotation);
    this.setElements(elements);
  }

  get elementCount(): int {
    return this.$elements.length;
  }

  getElementAt(index: int): ContentElement {
    return this.$elements[index] ?? throwError(2006);
  }

  getElementIndex(element: ContentElement): int {
    return this.$elements.indexOf(element);
  }

  getElementAtCharIndex(charIndex: int): ContentElement {
    let end = 0;
    const found = this.$elements.find((element) => charIndex < (end += element.$rawText()?.length ?? 0));
    return found && charIndex >= 0 ? found : throwError(2006);
  }

  setElements(value: Vector<ContentElement>): void {
    this.$splice(0, this.$elements.length, value ?? []);
  }

  replaceElements(beginIndex: int, endIndex: int, newElements: Vector<ContentElement>): Vector<ContentElement> {
    const removed = this.$splice(beginIndex, endIndex, newElements ?? []);
    return removed.length > 0 ? vectorOf(ContentElement, removed) : null;
  }

  groupElements(beginIndex: int, endIndex: int): GroupElement {
    const group = new GroupElement();
    group.$splice(0, 0, this.$splice(beginIndex, endIndex, [group]));
    return group;
  }

  ungroupElements(groupIndex: int): void {
    const group = this.getElementAt(groupIndex);
    if (!(group instanceof GroupElement)) throw flashError(2004);
    this.$splice(groupIndex, groupIndex + 1, group.$splice(0, group.elementCount, []));
  }

  mergeTextElements(beginIndex: int, endIndex: int): TextElement {
    const merged = this.$range(beginIndex, endIndex);
    if (merged.length === 0 || !merged.every((element) => element instanceof TextElement)) throw flashError(2004);
    merged[0].$text = merged.map((element) => element.$text ?? "").join("");
    this.$splice(beginIndex + 1, endIndex, []);
    return merged[0];
  }

  splitTextElement(elementIndex: int, splitIndex: int): TextElement {
    const first = this.getElementAt(elementIndex);
    if (!(first instanceof TextElement)) throw flashError(2004);
    const text = first.$text ?? "";
    if (splitIndex < 0 || splitIndex >= text.length) throw flashError(2006);
    const second = new TextElement(
      text.slice(splitIndex),
      first.$elementFormat,
      first.$eventMirror,
      first.$textRotation,
    );
    first.$text = text.slice(0, splitIndex);
    this.$splice(elementIndex + 1, elementIndex + 1, [second]);
    return second;
  }

  override $rawText(): string {
    return this.$elements.length > 0 ? this.$elements.map((element) => element.$rawText() ?? "").join("") : null;
  }

  private $range(begin: int, end: int): ContentElement[] {
    if (Math.min(begin, end) < 0 || Math.max(begin, end) > this.$elements.length) throw flashError(2006);
    return this.$elements.slice(begin, end);
  }

  private $splice(begin: int, end: int, elements: Iterable<ContentElement>): ContentElement[] {
    const removed = this.$range(begin, end);
    const added = [...elements];
    const isFree = (element: ContentElement): boolean =>
      element && element !== this && (!element.$groupElement || removed.includes(element));
    if (!added.every(isFree)) throw flashError(2004);
    for (const element of removed) element.$groupElement = null;
    for (const element of added) element.$groupElement = this;
    this.$elements.splice(begin, removed.length, ...added);
    return removed;
  }

  static {
    declareClass(this, "flash.text.engine::GroupElement", { final: true });
  }
}
