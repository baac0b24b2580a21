package {
  public class Actor {
    public var x:Number = 0.5, y:Number = 0.5;
    private var opacity:Number = 1.5;
    public function get alpha():Number { return opacity; }
    public function set alpha(value:Number):void { opacity = value; }
  }
}
