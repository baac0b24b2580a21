class Leaf {
  constructor(value) {
    this.value = value;
  }
  get weight() {
    return this.value;
  }
}
class Label {
  constructor(text) {
    this.text = text;
  }
  get weight() {
    return this.text.length;
  }
}
class Branch {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }
  get weight() {
    return this.left.weight + this.right.weight;
  }
}
class Scaled {
  constructor(inner, factor) {
    this.inner = inner;
    this.factor = factor;
  }
  get weight() {
    return this.inner.weight * this.factor;
  }
}
function grow(depth, seed) {
  if (depth === 0) return seed % 3 === 0 ? new Label("n" + (seed & 7)) : new Leaf(seed & 15);
  const branch = new Branch(grow(depth - 1, seed + 1), grow(depth - 1, seed + depth));
  return depth % 4 === 0 ? new Scaled(branch, 2) : branch;
}
function measure(node) {
  if (node instanceof Branch) return measure(node.left) + measure(node.right);
  if (node instanceof Scaled) return measure(node.inner) + 1;
  return node instanceof Leaf ? node.value : node.text.length;
}
function run() {
  let total = 0;
  for (let round = 0; round < 1500; round++) {
    const tree = grow(11, round);
    total += tree.weight + measure(tree) + measure(tree);
  }
  return total;
}
const start = Date.now();
console.log("checksum", run());
console.log("ms", Date.now() - start);
