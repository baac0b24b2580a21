package q {
  import flash.events.Event;
  public class Kid extends Base {
    private var hits:int = 10;
    private var log:Array = [];
    public function Kid() {
      super(4);
      shared.push(1);
      trace(hits, log, made, shared);
    }
    override protected function onAdded(e:Event):void {
      hits++;
      log.push("a");
    }
    override public function set x(v:Number):void {
      super.x = v * 2;
      log.push("x");
    }
  }
}
