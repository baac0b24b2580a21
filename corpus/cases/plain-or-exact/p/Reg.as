package p {
  public class Reg {
    public static var n:int = start();
    static function start():int {
      trace("Reg start");
      return 10;
    }
    public static function next():int {
      return ++n;
    }
    public static const K:int = 3;
    public static function get g():int {
      return n;
    }
  }
}
