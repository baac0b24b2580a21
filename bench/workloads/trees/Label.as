package {
  public class Label implements INode {
    public var text:String;
    public function Label(text:String) { this.text = text; }
    public function get weight():int { return text.length; }
  }
}
