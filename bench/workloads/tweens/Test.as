package {
  import flash.display.Sprite;
  import flash.events.Event;
  /** Properties by computed key on instances and records, Function.apply, and event dispatch. */
  public class Test extends Sprite {
    public function Test() {
      var start:Number = new Date().getTime();
      var tweens:Array = [], targets:Array = [];
      for (var i:int = 0; i < 300; i++) {
        targets.push(i % 3 ? new Actor() : {x: 0.5, y: 0.5, alpha: 1.5});
        var tween:Tween = new Tween(targets[i], {x: i + 0.5, y: 100 - i, alpha: 0.25}, ease);
        tween.addEventListener(Event.CHANGE, onChange);
        tweens.push(tween);
      }
      for (var step:int = 0; step < 8000; step++) for each (tween in tweens) tween.seek(step % 100 / 100);
      var total:int = changes;
      for each (var target:Object in targets) total += Math.round(target.x + target.y + target.alpha);
      trace("checksum", total);
      trace("ms", new Date().getTime() - start);
      trace("done");
    }
    private var changes:int;
    private function ease(time:Number, power:Number):Number { return time * time * power; }
    private function onChange(event:Event):void { changes += Tween(event.target).count; }
  }
}
