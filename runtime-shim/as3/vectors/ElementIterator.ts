/** Walks a Vector. The engine inlines its own iterator for plain Arrays only, and can inline this one. */
export class ElementIterator<T> implements Iterator<T> {
  private readonly elements: ArrayLike<T>;
  private index = 0;

  constructor(elements: ArrayLike<T>) {
    this.elements = elements;
  }

  next(): IteratorResult<T> {
    const done = this.index >= this.elements.length;
    return { value: done ? undefined : this.elements[this.index++], done } as IteratorResult<T>;
  }
}
