package {
  import flash.display.Sprite;
  import mx.events.PropertyChangeEvent;
  public class Test extends Sprite {
    public function Test() {
      var model:Model = new Model();
      model.addEventListener(PropertyChangeEvent.PROPERTY_CHANGE, function (event:PropertyChangeEvent):void {
        trace(event.property, event.oldValue, event.newValue);
      });
      model.count = 1;
      model.count += 2;
      model.title = "a";
      model.title = "a";
      model.quiet = 5;
    }
  }
}
[Bindable]
class Model {
  public var count:int = 1;
  [Bindable(event="other")] public var quiet:int;
  private var text:String;
  public function get title():String { return text; }
  public function set title(value:String):void { text = value; }
}
