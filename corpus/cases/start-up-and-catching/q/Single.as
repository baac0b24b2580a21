package q {
  public class Single {
    private static var _i:Single = new Single();
    private static var count:int = 5;
    public var v:int = count;
    public function Single() {
      if (_i) throw new Error("no");
      count++;
    }
    public static function get i():Single {
      return _i;
    }
    public static function c():int {
      return count;
    }
  }
}
