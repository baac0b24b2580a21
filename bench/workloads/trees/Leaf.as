package {
  public class Leaf implements INode {
    public var value:int;
    public function Leaf(value:int) { this.value = value; }
    public function get weight():int { return value; }
  }
}
