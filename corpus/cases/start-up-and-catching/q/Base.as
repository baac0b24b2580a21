package q {
  import flash.display.Sprite;
  import flash.events.Event;
  public class Base extends Sprite {
    public static var made:int;
    protected static var shared:Array = [];
    public static const DEF:Base = null;
    public function Base(n:int = 1) {
      made++;
      addEventListener(Event.ADDED, onAdded);
      addChild(new Sprite());
      x = n;
    }
    protected function onAdded(e:Event):void {
      trace("base added");
    }
    public static function kid():Base {
      return new Kid();
    }
  }
}
