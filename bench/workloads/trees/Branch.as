package {
  public class Branch implements INode {
    public var left:INode, right:INode;
    public function Branch(left:INode, right:INode) { this.left = left; this.right = right; }
    public function get weight():int { return left.weight + right.weight; }
  }
}
