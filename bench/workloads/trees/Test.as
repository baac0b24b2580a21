package {
  import flash.display.Sprite;
  /** Recursion over trees of several classes, with casts, type tests and getters through interfaces. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var total:int = 0;
      for (var round:int = 0; round < 1500; round++) {
        var tree:INode = grow(11, round);
        total += tree.weight + measure(tree) + measure(tree);
      }
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
    private function grow(depth:int, seed:int):INode {
      if (depth == 0) return seed % 3 == 0 ? new Label("n" + (seed & 7)) : new Leaf(seed & 15);
      var branch:Branch = new Branch(grow(depth - 1, seed + 1), grow(depth - 1, seed + depth));
      return depth % 4 == 0 ? new Scaled(branch, 2) : branch;
    }
    private function measure(node:INode):int {
      if (node is Branch) return measure(Branch(node).left) + measure(Branch(node).right);
      var scaled:Scaled = node as Scaled;
      if (scaled) return measure(scaled.inner) + 1;
      return node is Leaf ? (node as Leaf).value : Label(node).text.length;
    }
  }
}
