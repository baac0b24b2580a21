package {
  import flash.display.Sprite;
  public class Test extends Sprite {
    private var mode:String = FIRST;
    private static const FIRST:String = "a";
    public function Test() {
      if (mode == "a") { advance(); trace(mode == "b"); }
      switch (mode) { case "b": advance(); switch (mode) { case "c": trace("c"); } }
      var child:Child = new Child();
      trace(child.isSame(child), child.field, child.readByKey(), child.readDirectly(), Child.make(1), Base.make());
      var whole:int, exact:Number = whole = 2.5;
      trace(whole, exact);
    }
    private function advance():void { mode = mode == "a" ? "b" : "c"; }
  }
}
class Base {
  private var field:String = "private";
  public static function make():String { return "base"; }
  public function isSame(other:Child):Boolean { return this == other && this is Child; }
  public function readByKey():String { return this["field"]; }
  public function readDirectly():String { return this.field; }
}
class Child extends Base {
  public var field:String = "public";
  public static function make(size:int):int { return size; }
}
