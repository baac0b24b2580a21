package {
  public class Scaled implements INode {
    public var inner:INode;
    private var factor:int;
    public function Scaled(inner:INode, factor:int) { this.inner = inner; this.factor = factor; }
    public function get weight():int { return inner.weight * factor; }
  }
}
