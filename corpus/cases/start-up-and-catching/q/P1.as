package q {
  public class P1 {
    public var a:int = seq();
    static var s:int;
    public function P1() {
      trace("P1", a);
    }
    static function seq():int {
      return ++s;
    }
  }
}
