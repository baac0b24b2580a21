package q {
  public final class Color {
    private static var all:Array = [];
    public static const RED:Color = new Color("red", {});
    public static const BLUE:Color = new Color("blue", {});
    public static const NAMES:Object = {r: RED.label, n: all.length};
    public var label:String;
    public function Color(l:String, k:Object) {
      label = l;
      all.push(this);
    }
    public static function get count():int {
      return all.length;
    }
  }
}
